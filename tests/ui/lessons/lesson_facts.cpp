#include "tests/ui/lessons/lesson_facts.h"

#include "core/formats/algebra/algebra.h"
#include "core/problem/edits.h"
#include "ui/lessons/pages.h"
#include "ui/style/math_text.h"

#include <QRegularExpression>

#include <cmath>

namespace qpx::test {
namespace {

bool statesValue(const QRegularExpressionMatch &number, double value)
{
    QString exponent = number.captured("exponent");
    const QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    for (QChar &digit : exponent)
        digit = QStringView(u"0123456789-")[raised.indexOf(digit)];
    const double power = std::pow(10.0, exponent.toInt());
    const QString digits = number.captured("digits").remove(u',');
    const bool barePower = !exponent.isEmpty() && !number.captured().contains(u'×');
    const double stated = (number.captured().startsWith(u'−') ? -1 : 1) * (barePower ? 1 : digits.toDouble()) * power
                          / std::max(1, number.captured("denominator").toInt());
    const auto decimals = static_cast<double>(digits.section(u'.', 1).size());
    return std::abs(stated - value) <= power * (decimals > 0 ? 0.5 * std::pow(10.0, -decimals) : 1e-6);
}

} // namespace

QString faultsInNumbers(const QString &words, const std::vector<Stated> &values)
{
    static const QRegularExpression names(R"(MNP1R|\b([Cc]onstraint|[Ss]tep) \d+|\bu [≥=] 0\b|/2G\b|2/\(1 \+ sin θ\))");
    static const QRegularExpression numeral(R"(−?(?<digits>\d+(,\d{3})*(\.\d+)?)(/(?<denominator>\d+))?)"
                                            R"(((×10)?(?<exponent>⁻[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?)");
    QString faults;
    std::size_t count = 0;
    for (const QRegularExpressionMatch &number : numeral.globalMatch(QString(words).remove(names))) {
        if (count >= values.size())
            faults += number.captured() + " is not checked. ";
        else if (!statesValue(number, values[count].value))
            faults += QString("%1 should be %2. ").arg(number.captured()).arg(values[count].value, 0, 'g', 8);
        ++count;
    }
    return count < values.size() ? faults + "A number is missing. " : faults;
}

LessonFacts::LessonFacts(const QString &stem)
    : m_session(openFile(":/lessons/" + stem + ".qpx").session)
    , m_model(prepareModel(m_session.problem))
{
    for (const SavedRun &run : m_session.runs)
        m_runs.push_back(record(m_model, run.plan));
}

LessonFacts::LessonFacts(Problem problem)
    : m_model(prepareModel(std::make_shared<Problem>(std::move(problem))))
{
}

QString LessonFacts::faults(const std::vector<std::vector<Stated>> &pages) const
{
    if (pages.size() != m_session.notes.pages.size())
        return "The number of pages differs.";
    QString all;
    for (std::size_t k = 0; k < pages.size(); ++k) {
        const Page &page = m_session.notes.pages[k];
        QString text = page.text, faults;
        if (text.startsWith("minimize") || text.startsWith("maximize")) {
            if (parseAlgebra(text.section("\n\n", 0, 0)).problem != *m_session.problem)
                faults += "It prints another problem. ";
            text = text.section("\n\n", 1);
        }
        QString words = QStringList{page.title, text, page.question, page.answer}.join(u'\n');
        for (Index i = 0; i < constraints(); ++i)
            words.remove(QRegularExpression(QRegularExpression::escape(formulaText(*m_model, i)) + "(?![0-9/])"));
        faults += faultsInNumbers(words, pages[k]);
        if (page.step != endOfRun && page.step > steps(page.run.value_or(0)))
            faults += "Its step is past the end of the run. ";
        if (!faults.isEmpty())
            all += QString("Page %1: %2").arg(k + 1).arg(faults);
    }
    return all;
}

Index LessonFacts::variable(const std::string &name) const
{
    const std::vector<std::string> &names = m_model->problem->variableNames;
    return std::ranges::find(names, name) - names.begin();
}

double LessonFacts::pull(Index j) const
{
    return -m_model->problem->p(j) - 2 * m_model->problem->C.col(j).dot(m_model->exact.x);
}

Index LessonFacts::carrying(Index first, std::optional<Index> last) const
{
    const auto states = m_model->exact.states.begin();
    return std::count(states + first, states + last.value_or(constraints()), ConstraintState::Active);
}

double LessonFacts::bound(std::int64_t position, int run) const
{
    return m_model->dual->dualBound(at(position, run).sample.phi);
}

std::int64_t LessonFacts::firstSweepWithout(Index i, int run) const
{
    std::int64_t position = steps(run);
    while (position > 0 && at(position - 1, run).u(i) == 0)
        --position;
    return at(position, run).sample.sweep;
}

LessonFacts LessonFacts::with(Index constraint, double limit) const
{
    Problem problem = *m_model->problem;
    setLimit(problem, m_model->constraints[constraint], limit);
    return LessonFacts(std::move(problem));
}

LessonFacts LessonFacts::edited(const QString &from, const QString &to) const
{
    return LessonFacts(parseAlgebra(m_session.text.value_or(QString()).replace(from, to)).problem);
}

LessonFacts LessonFacts::shifted() const
{
    Problem problem = *m_model->problem;
    problem.C.diagonal().array() += m_model->exact.flatness.value_or(Flatness{}).shift;
    return LessonFacts(std::move(problem));
}

} // namespace qpx::test
