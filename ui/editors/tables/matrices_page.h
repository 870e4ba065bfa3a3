#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLineEdit;

namespace qpx {

class PlainLabel;
class ProblemTable;

/// The problem as tables. Its actions add and remove variables and constraints.
class MatricesPage : public QWidget
{
    Q_OBJECT

public:
    explicit MatricesPage(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QBoxLayout *objectiveRow();
    QBoxLayout *headingFor(ProblemTable &table, const QString &addText, const QString &removeText);
    void followProblem();
    void editConstant();
    void say(const QString &message, const QColor &color);

    Workspace &m_workspace;
    QComboBox *m_sense;
    QLineEdit *m_constant;
    ProblemTable *m_variables, *m_constraints;
    PlainLabel *m_message;
};

} // namespace qpx
