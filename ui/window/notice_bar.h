#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

#include <map>

namespace qpx {

/// Messages above the views, which never stand in the user's way. Each topic has at most one.
class NoticeBar : public QWidget
{
    Q_OBJECT

public:
    enum class Topic { File, Loading, Recovery, Record, Trouble };
    enum class Tone { Note, Warning, Error };
    struct Choice {
        QString label;
        std::function<void()> action; ///< Called once the message has gone.
    };

    explicit NoticeBar(Workspace &workspace, QWidget *parent = nullptr);

    void post(Topic topic, Tone tone, const QString &text, const std::vector<Choice> &choices = {});
    void postProgress(const QString &text, double fraction, const std::function<void()> &cancel);
    void withdraw(Topic topic);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Row {
        QWidget *widget = nullptr;
        Tone tone = Tone::Note;
    };

    Workspace &m_workspace;
    std::map<Topic, Row> m_rows;
};

} // namespace qpx
