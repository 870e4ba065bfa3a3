#pragma once

#include "ui/workspace/fractions.h"

#include <QWidget>

class QStackedWidget;

namespace qpx {

class OfferButton;
class PlainLabel;
class ResultView;
class TextPage;

/// Where the current run has come to: the verdict with its reason, x, and what can be done about it.
class ResultPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ResultPanel(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void addActions();
    ResultView &table() const;
    void refresh();
    void showVerdict(const Run &run);
    void showAnswer(const Run &run, const std::optional<ExactPoint> &optimum);
    void copyAnswer() const;
    void arrange();

    Workspace &m_workspace;
    Fractions m_fractions;
    TextPage *m_page;
    PlainLabel *m_verdict, *m_counts, *m_answer, *m_reason;
    OfferButton *m_offer;
    QStackedWidget *m_tables;
    QAction *m_byVariable;
};

} // namespace qpx
