#pragma once

#include "ui/workspace/fractions.h"

#include <QWidget>

#include <map>

class QGridLayout;
class QLabel;

namespace qpx {

class PageView;

/// The workspace for a lecture room: large type and lines, no controls, and the keys of a clicker.
/// It enlarges the workspace's theme for as long as it is open.
class Presentation : public QWidget
{
    Q_OBJECT

public:
    Presentation(Workspace &workspace, QWidget *parent);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void closeEvent(QCloseEvent *event) override;

private:
    void addKeys();
    void showAsked(const QString &key);
    void showOnStage(const QString &key);
    void cycleStage(int by);
    void clickForward();
    void clickBack();
    void showWords();
    void applyScale();
    void applyTheme();

    Workspace &m_workspace;
    Fractions m_fractions;
    double m_ownScale;
    double m_zoom = 1;
    bool m_closed = false;
    bool m_wantsLesson = true;
    QString m_stageKey; ///< Of the one view that fills the stage; empty for all plots.
    std::map<QString, QWidget *> m_views;
    QWidget *m_content;
    QGridLayout *m_stage;
    PageView *m_page;
    QLabel *m_sentence, *m_place, *m_keys;
};

/// Fills the window's screen with a Presentation, until Esc is pressed.
void present(Workspace &workspace, QWidget &window);

} // namespace qpx
