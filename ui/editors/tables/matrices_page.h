#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLineEdit;
class QToolButton;

namespace qpx {

class PlainLabel;
class ProblemTable;

/// The problem as tables. Where there is no room for both, one is folded away behind its heading.
/// Its actions add and remove variables and constraints.
class MatricesPage : public QWidget
{
    Q_OBJECT

public:
    explicit MatricesPage(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    struct Section {
        ProblemTable *table = nullptr;
        QToolButton *heading = nullptr;
    };

    QWidget *objectiveRow();
    QBoxLayout *headingRow(const Section &section, const QString &addText, const QString &removeText);
    void unfold(const Section &section);
    void arrange();
    void followProblem();
    void editConstant();
    void say(const QString &message, const QColor &color);

    Workspace &m_workspace;
    QComboBox *m_sense;
    QLineEdit *m_constant;
    QWidget *m_objective;
    Section m_variables, m_constraints;
    const Section *m_unfolded = &m_variables; ///< The one that shows while only one can.
    bool m_folds = false;
    PlainLabel *m_message;
};

} // namespace qpx
