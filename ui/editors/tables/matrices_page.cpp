#include "ui/editors/tables/matrices_page.h"

#include "core/formats/algebra/algebra.h"
#include "ui/editors/tables/problem_table.h"
#include "ui/style/icons.h"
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
    , m_objective(objectiveRow())
    , m_variables{new ProblemTable(workspace, Table::Variables), new QToolButton}
    , m_constraints{new ProblemTable(workspace, Table::Constraints), new QToolButton}
    , m_message(new PlainLabel(tr("Message of the tables")))
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(headingRow(m_variables, tr("Add a &Variable"), tr("Remove the Selected V&ariables")));
    layout->addWidget(m_objective);
    layout->addWidget(m_variables.table);
    layout->addLayout(headingRow(m_constraints, tr("Add a &Constraint"), tr("Remove the Selected C&onstraints")));
    layout->addWidget(m_constraints.table);
    layout->addWidget(m_message);
    m_message->setContentsMargins(8, 5, 8, 5);
    m_message->setMinimumWidth(1); // A long name must not widen the column.

    for (ProblemTable *table : {m_variables.table, m_constraints.table}) {
        connect(table, &ProblemTable::refused, this,
                [this](const QString &text) { say(text, m_workspace.theme().bad); });
        connect(table, &ProblemTable::noted, this,
                [this](const QString &text) { say(text, m_workspace.theme().warning); });
    }
    connect(&workspace, &Workspace::problemChanged, this, &MatricesPage::followProblem);
    connect(&workspace, &Workspace::themeChanged, this, &MatricesPage::followProblem);
}

QWidget *MatricesPage::objectiveRow()
{
    m_sense->setAccessibleName(tr("Minimize or maximize"));
    m_sense->addItems({tr("minimize"), tr("maximize")});
    connect(m_sense, &QComboBox::activated, this, [this](int index) {
        m_variables.table->cells().edit(tr("Change the sense"), [index](Problem &problem) {
            problem.sense = index == 0 ? Sense::Minimize : Sense::Maximize;
        });
    });
    m_constant->setAccessibleName(tr("Constant term"));
    m_constant->setToolTip(tr("The constant term of the objective"));
    m_constant->setMaximumWidth(10 * fontMetrics().horizontalAdvance('0'));
    connect(m_constant, &QLineEdit::editingFinished, this, &MatricesPage::editConstant);

    auto *objective = new QWidget;
    auto *row = new QHBoxLayout(objective);
    row->setContentsMargins(6, 0, 6, 2);
    row->setSpacing(6);
    row->addWidget(m_sense);
    row->addWidget(new QLabel("xᵀCx + pᵀx +"));
    row->addWidget(m_constant);
    row->addStretch();
    return objective;
}

QBoxLayout *MatricesPage::headingRow(const Section &section, const QString &addText, const QString &removeText)
{
    QFont font;
    font.setWeight(QFont::DemiBold);
    section.heading->setText(section.table->accessibleName());
    section.heading->setFont(font);
    section.heading->setAutoRaise(true);
    section.heading->setIconSize({12, 12});
    section.heading->setMinimumWidth(1);
    connect(section.heading, &QToolButton::clicked, this, [this] {
        unfold(m_unfolded == &m_variables ? m_constraints : m_variables); // Either heading exchanges the two.
    });
    auto *row = new QHBoxLayout;
    row->setContentsMargins(2, 0, 2, 0);
    row->addWidget(section.heading);
    row->addStretch();
    const auto addButton = [&](const QString &text, const QString &sign, void (ProblemTable::*slot)()) {
        QAction *action = addAction(text, this, [this, &section, slot] {
            unfold(section);
            (section.table->*slot)();
        });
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

void MatricesPage::unfold(const Section &section)
{
    m_unfolded = &section;
    arrange();
}

void MatricesPage::arrange()
{
    const int wanted = m_objective->sizeHint().height() + 2 * m_variables.heading->sizeHint().height()
                       + m_variables.table->sizeHint().height() + m_constraints.table->sizeHint().height();
    const bool folds = wanted > height();
    for (const Section *section : {&m_variables, &m_constraints}) {
        if (section->table->hasFocus() && !m_folds) // It stays in sight when the problem outgrows the page.
            m_unfolded = section;
    }
    m_folds = folds;
    for (const Section *section : {&m_variables, &m_constraints}) {
        const bool shown = !folds || section == m_unfolded;
        section->table->setVisible(shown);
        section->heading->setIcon(glyphIcon(shown ? Glyph::Down : Glyph::Forward));
        section->heading->setToolButtonStyle(folds ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonTextOnly);
        section->heading->setFocusPolicy(folds ? Qt::TabFocus : Qt::NoFocus);
        section->heading->setAttribute(Qt::WA_TransparentForMouseEvents, !folds);
    }
    m_objective->setHidden(m_variables.table->isHidden());
    // A few variables take only the room that they need.
    const bool few = m_workspace.problem()->variableCount() <= ProblemTable::mostRowsAsked;
    m_variables.table->setSizePolicy(QSizePolicy::Expanding,
                                     few && !folds ? QSizePolicy::Preferred : QSizePolicy::Expanding);
    setFocusProxy(m_unfolded->table);
}

void MatricesPage::followProblem()
{
    if (!isVisible())
        return;
    const Problem &problem = *m_workspace.problem();
    m_sense->setCurrentIndex(problem.sense == Sense::Minimize ? 0 : 1);
    m_constant->setText(printNumber(problem.constant));
    m_constant->setCursorPosition(0);
    arrange();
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
    m_variables.table->cells().edit(tr("Edit the constant"),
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

void MatricesPage::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

} // namespace qpx
