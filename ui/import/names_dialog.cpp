#include "ui/import/names_dialog.h"

#include "core/formats/arrays/assembly.h"
#include "ui/style/plain_label.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace qpx {
namespace {

QString roleCaption(ArrayRole role)
{
    switch (role) {
    case ArrayRole::Quadratic:
        return NamesDialog::tr("Quadratic term");
    case ArrayRole::Linear:
        return NamesDialog::tr("Linear term");
    case ArrayRole::Constant:
        return NamesDialog::tr("Constant term");
    case ArrayRole::Rows:
        return NamesDialog::tr("Constraint matrix");
    case ArrayRole::RowLower:
        return NamesDialog::tr("Its lower limits");
    case ArrayRole::RowUpper:
        return NamesDialog::tr("Its upper limits");
    case ArrayRole::EqualityCount:
        return NamesDialog::tr("Number of equalities");
    case ArrayRole::EqualityRows:
        return NamesDialog::tr("Equality matrix");
    case ArrayRole::EqualitySide:
        return NamesDialog::tr("Its right side");
    case ArrayRole::LowerBounds:
        return NamesDialog::tr("Lower bounds on x");
    case ArrayRole::UpperBounds:
        return NamesDialog::tr("Upper bounds on x");
    default:
        return {};
    }
}

} // namespace

NamesDialog::NamesDialog(std::shared_ptr<const NamedArrays> arrays, QWidget *parent)
    : QDialog(parent)
    , m_arrays(std::move(arrays))
    , m_convention(new QComboBox)
    , m_form(new QFormLayout)
    , m_verdict(new PlainLabel(tr("Verdict on the choices")))
{
    setWindowTitle(tr("Assign the Arrays"));
    const Assignment likeliest = likeliestAssignment(*m_arrays);
    for (const Convention &convention : conventions())
        m_convention->addItem(QString("%1   (%2)").arg(convention.formula, convention.title));
    m_convention->setCurrentIndex(static_cast<int>(likeliest.conventionId));
    m_convention->setAccessibleName(tr("Form of the problem"));
    m_form->addRow(tr("&Form:"), m_convention);
    m_verdict->setMinimumHeight(3 * fontMetrics().lineSpacing());

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    m_open = buttons->button(QDialogButtonBox::Open);
    auto *layout = new QVBoxLayout(this);
    auto *explanation = new PlainLabel(tr("Explanation"));
    explanation->setText(tr("The names of the arrays do not settle what they mean. Choose the form of "
                            "the problem, minding the factor ½, and then the array for each part."));
    layout->addWidget(explanation);
    layout->addSpacing(fontMetrics().lineSpacing() / 2);
    layout->addLayout(m_form);
    layout->addWidget(m_verdict, 1);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_convention, &QComboBox::currentIndexChanged, this, [this] { showParts(assignment()); });
    connect(&m_job, &Job::failed, this, [this](const QString &message) { showVerdict(message, false); });
    showParts(likeliest);
}

Assignment NamesDialog::assignment() const
{
    Assignment chosen = assignByName(*m_arrays, conventions()[m_convention->currentIndex()].id);
    std::erase_if(chosen.arrays, [](const auto &entry) { return !holdsWords(entry.first); });
    for (const auto &[role, choice] : m_choices) {
        if (choice->currentData().isValid())
            chosen.arrays[role] = choice->currentData().toUInt();
    }
    return chosen;
}

void NamesDialog::showParts(const Assignment &chosen)
{
    m_choices.clear();
    while (m_form->rowCount() > 1)
        m_form->removeRow(1);
    QWidget *previous = m_convention;
    for (const Convention::Part &part : chosen.convention().parts) {
        if (holdsWords(part.role))
            continue;
        const auto entry = chosen.arrays.find(part.role);
        addPart(chosen.convention(), part.role,
                entry == chosen.arrays.end() ? std::nullopt : std::optional(entry->second));
        setTabOrder(previous, m_choices[part.role]);
        previous = m_choices[part.role];
    }
    check();
}

void NamesDialog::addPart(const Convention &convention, ArrayRole role, std::optional<std::size_t> chosen)
{
    auto *choice = new QComboBox;
    choice->setAccessibleName(roleCaption(role));
    choice->addItem(tr("(none)"));
    for (uint i = 0; i < m_arrays->arrays.size(); ++i) {
        const NamedArray &array = m_arrays->arrays[i];
        if (!array.words.empty())
            continue;
        choice->addItem(QString::fromStdString(array.name + "   (" + array.shapeText() + ")"), i);
        if (chosen == i)
            choice->setCurrentIndex(choice->count() - 1);
    }
    const QString symbol = QString::fromStdString(convention.nameOf(role));
    const bool inFormula =
        role == ArrayRole::Quadratic || role == ArrayRole::Linear || convention.formula.contains(symbol);
    m_form->addRow(inFormula ? tr("%1, %2:").arg(roleCaption(role), symbol) : tr("%1:").arg(roleCaption(role)), choice);
    m_choices[role] = choice;
    connect(choice, &QComboBox::currentIndexChanged, this, &NamesDialog::check);
}

void NamesDialog::check()
{
    m_open->setEnabled(false);
    if (!assignment().arrays.contains(ArrayRole::Quadratic)) {
        m_job.cancel();
        showVerdict(tr("Choose the array of the quadratic term."), false);
        return;
    }
    const auto describe = [arrays = m_arrays, chosen = assignment()](const std::stop_token &) {
        const Reading reading = assemble(*arrays, chosen);
        const QString size = tr("Variables: %1. Constraints: %2.")
                                 .arg(reading.problem.variableCount())
                                 .arg(constraintsOf(reading.problem).size());
        return (QStringList{size} + reading.notes).join(' ');
    };
    m_job.start(describe, [this](const QString &text) { showVerdict(text, true); });
}

void NamesDialog::showVerdict(const QString &text, bool usable)
{
    m_verdict->setText(text);
    m_open->setEnabled(usable);
}

} // namespace qpx
