#include "ui/editors/options_editor.h"

#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"

#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>
#include <limits>

namespace qpx {

QWidget *OptionsEditor::Row::input() const
{
    return line ? static_cast<QWidget *>(line) : choice;
}

OptionsEditor::OptionsEditor(Workspace &workspace, QWidget *parent)
    : QFrame(parent)
    , m_workspace(workspace)
    , m_title(new PlainLabel(tr("Method")))
    , m_method(new PlainLabel(tr("What the method does")))
    , m_reset(new QPushButton(tr("&Reset to Defaults")))
{
    setAccessibleName(tr("Solver options"));
    setFrameShape(QFrame::StyledPanel);
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins(14, 12, 14, 12);
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(6);
    grid->setColumnStretch(2, 1);
    grid->addWidget(m_title, 0, 0, 1, 3);
    grid->addWidget(m_method, 1, 0, 1, 3);
    for (OptionField &field : optionFields())
        m_rows.push_back({std::move(field)});
    for (Row &row : m_rows)
        addRow(row, *grid);
    grid->addWidget(m_reset, grid->rowCount(), 0, 1, 3, Qt::AlignRight);

    connect(m_reset, &QPushButton::clicked, this, [this] {
        dropEntries();
        m_workspace.setOptions(defaults());
    });
    connect(&workspace, &Workspace::plansChanged, this, &OptionsEditor::followOptions);
    connect(&workspace, &Workspace::themeChanged, this, &OptionsEditor::followOptions);
    followOptions();
}

void OptionsEditor::addRow(Row &row, QGridLayout &grid)
{
    if (row.field.choices.isEmpty()) {
        row.line = new QLineEdit;
        row.line->setMaxLength(std::numeric_limits<int>::max());
        row.line->setPlaceholderText(row.field.whenEmpty);
        row.line->setClearButtonEnabled(!row.field.whenEmpty.isEmpty());
        connect(row.line, &QLineEdit::editingFinished, this, [this, &row] { finishEntry(row); });
        connect(row.line, &QLineEdit::textEdited, this, [this, &row](const QString &text) {
            row.line->setModified(true); // The clear button does not set it.
            if (check(row, text) && text.isEmpty())
                finishEntry(row);
        });
    } else {
        row.choice = new QComboBox;
        row.choice->addItems(row.field.choices);
        connect(row.choice, &QComboBox::activated, this, [this, &row](int index) {
            if (const std::optional<Options> options = check(row, QString::number(index)))
                m_workspace.setOptions(*options);
        });
    }
    row.input()->setAccessibleName(row.field.name);
    row.input()->setAccessibleDescription(row.field.explanation);
    row.input()->setFixedWidth(22 * fontMetrics().horizontalAdvance('0'));
    row.name = new QLabel(row.field.name);
    row.name->setBuddy(row.input());
    row.remark = new PlainLabel(tr("About %1").arg(row.field.name));
    const int line = grid.rowCount();
    grid.addWidget(row.name, line, 0);
    grid.addWidget(row.input(), line, 1);
    grid.addWidget(row.remark, line, 2);
}

QSize OptionsEditor::sizeHint() const
{
    const int width = 78 * fontMetrics().horizontalAdvance('0');
    return {width, heightForWidth(width)};
}

Options OptionsEditor::defaults() const
{
    Options options;
    options.method = m_workspace.plan().options.method;
    return options;
}

void OptionsEditor::followOptions()
{
    const Options &options = m_workspace.plan().options;
    const Theme &theme = m_workspace.theme();
    QFont titleFont = theme.font(1.15);
    titleFont.setWeight(QFont::DemiBold);
    m_title->setFont(titleFont);
    m_title->setText(methodText(options.method));
    m_method->setText(methodExplanation(options.method));
    for (const Row &row : m_rows) {
        for (QWidget *widget : std::initializer_list<QWidget *>{row.name, row.input(), row.remark})
            widget->setHidden(!row.field.applies(options));
        if (row.line && row.line->isModified())
            continue;
        if (row.choice) {
            row.choice->setCurrentIndex(row.field.text(options).toInt());
        } else if (isVisible()) { // A starting u may have thousands of entries, and change with each mouse move.
            row.line->setText(row.field.text(options));
            row.line->setCursorPosition(0);
        }
        row.remark->setFont(theme.font(0.9));
        row.remark->setText(row.field.explanation);
        setInk(*row.remark, theme.muted);
    }
    if (isWindow() && isVisible()) {
        layout()->activate();
        resize(sizeHint());
    }
}

std::optional<Options> OptionsEditor::check(const Row &row, const QString &text)
{
    try {
        Options options = m_workspace.plan().options;
        row.field.set(options, text.trimmed());
        validate(options);
        row.remark->setText(row.field.explanation);
        setInk(*row.remark, m_workspace.theme().muted);
        return options;
    } catch (const InputError &error) {
        row.remark->setText(QString::fromUtf8(error.what()));
        setInk(*row.remark, m_workspace.theme().bad);
        return {};
    }
}

void OptionsEditor::finishEntry(const Row &row)
{
    if (!row.line || !row.line->isModified())
        return;
    if (const std::optional<Options> options = check(row, row.line->text())) {
        row.line->setModified(false);
        m_workspace.setOptions(*options);
    }
}

void OptionsEditor::dropEntries()
{
    for (const Row &row : m_rows) {
        if (row.line)
            row.line->setModified(false);
    }
    followOptions();
}

void OptionsEditor::showEvent(QShowEvent * /*event*/)
{
    dropEntries();
    const auto first = std::ranges::find_if(m_rows, [](const Row &row) { return !row.input()->isHidden(); });
    first->input()->setFocus(Qt::TabFocusReason);
}

void OptionsEditor::hideEvent(QHideEvent * /*event*/)
{
    for (const Row &row : m_rows) {
        finishEntry(row);
        if (row.line && row.line->isModified())
            emit m_workspace.trouble(tr("%1 was not changed. %2").arg(row.field.name, row.remark->text()));
    }
    dropEntries();
}

void OptionsEditor::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Cancel))
        dropEntries();
    QFrame::keyPressEvent(event);
}

} // namespace qpx
