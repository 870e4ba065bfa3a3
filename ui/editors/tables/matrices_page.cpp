#include "ui/editors/tables/matrices_page.h"

#include "core/formats/algebra/algebra.h"
#include "ui/editors/tables/problem_table.h"
#include "ui/style/plain_label.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QToolButton>

namespace qpx {

MatricesPage::MatricesPage(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_sense(new QComboBox)
    , m_constant(new QLineEdit)
    , m_variables(new ProblemTable(workspace, Table::Variables))
    , m_constraints(new ProblemTable(workspace, Table::Constraints))
    , m_message(new PlainLabel(tr("Message of the tables")))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(objectiveRow());
    layout->addLayout(headingFor(*m_variables, tr("Add a &Variable"), tr("Remove the Selected V&ariables")));
    layout->addWidget(m_variables);
    layout->addLayout(headingFor(*m_constraints, tr("Add a &Constraint"), tr("Remove the Selected C&onstraints")));
    layout->addWidget(m_constraints);
    layout->addWidget(m_message);
    m_variables->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_message->setContentsMargins(8, 5, 8, 5);
    m_message->setMinimumWidth(1); // A long name must not widen the column.
    setFocusProxy(m_variables);

    for (ProblemTable *table : {m_variables, m_constraints}) {
        connect(table, &ProblemTable::refused, this,
                [this](const QString &text) { say(text, m_workspace.theme().bad); });
        connect(table, &ProblemTable::noted, this,
                [this](const QString &text) { say(text, m_workspace.theme().warning); });
    }
    connect(&workspace, &Workspace::problemChanged, this, &MatricesPage::followProblem);
    connect(&workspace, &Workspace::themeChanged, this, &MatricesPage::followProblem);
}

QBoxLayout *MatricesPage::objectiveRow()
{
    m_sense->setAccessibleName(tr("Minimize or maximize"));
    m_sense->addItems({tr("minimize"), tr("maximize")});
    connect(m_sense, &QComboBox::activated, this, [this](int index) {
        m_variables->cells().edit(tr("Change the sense"), [index](Problem &problem) {
            problem.sense = index == 0 ? Sense::Minimize : Sense::Maximize;
        });
    });
    m_constant->setAccessibleName(tr("Constant term"));
    m_constant->setToolTip(tr("The constant term of the objective"));
    m_constant->setMaximumWidth(10 * fontMetrics().horizontalAdvance('0'));
    connect(m_constant, &QLineEdit::editingFinished, this, &MatricesPage::editConstant);

    auto *row = new QHBoxLayout;
    row->setContentsMargins(6, 5, 6, 2);
    row->setSpacing(6);
    row->addWidget(m_sense);
    row->addWidget(new QLabel("xᵀCx + pᵀx +"));
    row->addWidget(m_constant);
    row->addStretch();
    return row;
}

QBoxLayout *MatricesPage::headingFor(ProblemTable &table, const QString &addText, const QString &removeText)
{
    auto *title = new QLabel(table.accessibleName());
    QFont font;
    font.setWeight(QFont::DemiBold);
    title->setFont(font);
    title->setMinimumWidth(1);
    auto *row = new QHBoxLayout;
    row->setContentsMargins(6, 2, 2, 0);
    row->addWidget(title, 1);
    const auto addButton = [&](const QString &text, const QString &sign, void (ProblemTable::*slot)()) {
        QAction *action = addAction(text, &table, slot);
        auto *button = new QToolButton;
        button->setAccessibleName(action->toolTip());
        button->setToolTip(action->toolTip());
        button->setText(sign);
        button->setFont(font);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, action, &QAction::trigger);
        row->addWidget(button);
    };
    addButton(addText, "+", &ProblemTable::addRow);
    addButton(removeText, "−", &ProblemTable::removeRows);
    return row;
}

void MatricesPage::followProblem()
{
    if (!isVisible())
        return;
    const Problem &problem = *m_workspace.problem();
    m_sense->setCurrentIndex(problem.sense == Sense::Minimize ? 0 : 1);
    m_constant->setText(printNumber(problem.constant));
    m_constant->setCursorPosition(0);
    say(m_workspace.fault()
            ? tr("The algebra has a fault, so this is the last valid problem. An edit here replaces the "
                 "faulty text.")
            : QString(),
        m_workspace.theme().warning);
}

void MatricesPage::editConstant()
{
    if (!m_constant->isModified())
        return;
    m_constant->setModified(false);
    const QString text = m_constant->text();
    m_variables->cells().edit(tr("Edit the constant"),
                              [text](Problem &problem) { problem.constant = parseNumber(text); });
    m_constant->setText(printNumber(m_workspace.problem()->constant));
}

void MatricesPage::say(const QString &message, const QColor &color)
{
    setInk(*m_message, color);
    m_message->showText(message);
}

void MatricesPage::showEvent(QShowEvent * /*event*/)
{
    followProblem();
}

} // namespace qpx
