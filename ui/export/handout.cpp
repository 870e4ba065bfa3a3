#include "ui/export/handout.h"

#include "core/analysis/steps/move_kind.h"
#include "core/formats/atomic_write.h"
#include "ui/export/figure.h"
#include "ui/export/waiting.h"
#include "ui/panels/derivation/checklist.h"
#include "ui/panels/derivation/derivation.h"
#include "ui/panels/result/result_table.h"
#include "ui/panels/runs/run_text.h"
#include "ui/panels/steps/step_sentence.h"
#include "ui/sheet/sheet_pdf.h"
#include "ui/style/math_text.h"
#include "ui/workspace/fractions.h"

#include <algorithm>

namespace qpx {
namespace {

/// The first sweep is written out step by step if it is no longer than this.
constexpr std::int64_t handoutStepsInFull = 8;
constexpr int handoutMoves = 6;
constexpr Index handoutRows = 24;
constexpr Index handoutTerms = 30;
constexpr double handoutTermGap = 0.3; // ems

/// Cut short after `most` terms.
void abridgeSum(Pieces &terms, const Typesetter &type, Index most)
{
    if (terms.empty())
        terms.push_back(type.text("0"));
    if (std::ssize(terms) > most) {
        terms.resize(most);
        terms.push_back(type.text("+ …"));
    }
}

/// Writes the sections of a worked solution onto a sheet.
class Handout
{
public:
    Handout(const Session &session, std::stop_token stop);

    const Sheet &sheet() const { return m_sheet; }
    QString title() const;

private:
    const Recording &recording() const { return m_workspace.run()->recording; }
    const Model &model() const { return *recording().model; }
    ExactNumber given(double value) const;
    void addTerm(Pieces &terms, const Typesetter &type, double factor, const QString &symbol) const;
    Piece formula(Index i, const Typesetter &type, Index mostTerms) const;
    Piece constraintLabel(Index i) const;

    void writeObjective();
    void writeConstraints();
    bool moves(std::int64_t position) const { return reallyMoves(*model().dual, recording().trace.step(position)); }
    bool hasShortFractions(std::int64_t position) const;
    void writeSteps();
    void writeStep(std::int64_t position);
    void writeFigures();
    Piece figure(const QString &key, const QSize &size);
    void writeAnswer();
    void writeMultipliers(const std::optional<ExactPoint> &exact);

    std::stop_token m_stop;
    Workspace m_workspace;
    Fractions m_fractions{m_workspace};
    Sheet m_sheet{Theme::print(), pageTextArea.width()};
};

Handout::Handout(const Session &session, std::stop_token stop)
    : m_stop(std::move(stop))
{
    m_workspace.setTheme(Theme::print());
    Session solved = session;
    solved.text.reset(); // The text may have a fault; the problem is the last valid one.
    solved.runs = {session.runs[session.currentRun]};
    solved.currentRun = 0;
    solved.cursor.reset();
    solved.selection.clear();
    m_workspace.load(solved);
    waitUntil([this] { return !m_workspace.runner().working(); }, m_stop);
    if (!m_workspace.run())
        throw InputError("The problem could not be solved, so there is no worked solution to write.");

    // Fractions throughout, or decimals throughout.
    m_workspace.setFractions(model().hasOptimum() ? m_fractions.optimum().has_value()
                                                  : m_fractions.problem() != nullptr);
    const Excerpt excerpt = excerptOf(model(), m_workspace.fractions(), session.selection);
    m_sheet.heading(title(), 1.9);
    if (!session.notes.summary.isEmpty())
        m_sheet.remark(session.notes.summary);
    m_sheet.heading(QObject::tr("The problem"), 1.3);
    writeObjective();
    writeConstraints();
    m_sheet.heading(QObject::tr("Standard form"), 1.3);
    writeStandardForm(m_sheet, model(), excerpt);
    m_sheet.heading(QObject::tr("The dual problem"), 1.3);
    writeDual(m_sheet, model(), excerpt);
    writeSteps();
    writeFigures();
    const std::size_t answer = m_sheet.lines().size();
    writeAnswer();
    if (std::ssize(model().constraints) <= handoutRows / 2)
        m_sheet.keepTogetherFrom(answer);
}

QString Handout::title() const
{
    return m_workspace.notes().title.isEmpty() ? QObject::tr("Worked solution") : m_workspace.notes().title;
}

/// A number of the problem.
ExactNumber Handout::given(double value) const
{
    return m_workspace.fractions() ? recogniseFraction(value) : ExactNumber{value};
}

void Handout::addTerm(Pieces &terms, const Typesetter &type, double factor, const QString &symbol) const
{
    if (factor != 0 && std::ssize(terms) <= handoutTerms)
        terms.push_back(type.term(given(factor), type.text(symbol), terms.empty()));
}

Piece Handout::formula(Index i, const Typesetter &type, Index mostTerms) const
{
    const Problem &problem = *model().problem;
    const Constraint &constraint = model().constraints[i];
    const Vector row = coefficients(problem, constraint);
    Pieces terms;
    for (Index j = 0; j < row.size(); ++j)
        addTerm(terms, type, row(j), variableText(problem, j));
    abridgeSum(terms, type, mostTerms);
    terms.push_back(type.text(relationText(constraint.relation)));
    terms.push_back(type.number(given(constraint.limit)));
    return joined(std::move(terms), handoutTermGap * type.em());
}

/// Its number, and its name or else its formula.
Piece Handout::constraintLabel(Index i) const
{
    constexpr Index mostTerms = 4;
    const Typesetter type = m_sheet.type().coloured(m_sheet.theme().constraint(i));
    return isNamed(model(), i) ? type.text(constraintTag(model(), i))
                               : joined({type.text(QString("%1: ").arg(i + 1)), formula(i, type, mostTerms)});
}

void Handout::writeObjective()
{
    const Problem &problem = *model().problem;
    const Typesetter &type = m_sheet.type();
    const Index n = problem.variableCount();
    Pieces terms;
    for (Index i = 0; i < n && std::ssize(terms) <= handoutTerms; ++i) {
        addTerm(terms, type, problem.C(i, i), variableText(problem, i) + "²");
        for (Index j = i + 1; j < n; ++j) {
            if (problem.C(j, i) != 0)
                addTerm(terms, type, 2 * problem.C(j, i), variableText(problem, i) + "·" + variableText(problem, j));
        }
    }
    for (Index i = 0; i < n; ++i)
        addTerm(terms, type, problem.p(i), variableText(problem, i));
    addTerm(terms, type, problem.constant, {});
    abridgeSum(terms, type, handoutTerms);
    terms.insert(terms.begin(), type.text(problem.sense == Sense::Minimize ? QObject::tr("Minimise Q(x) =")
                                                                           : QObject::tr("Maximise Q(x) =")));
    m_sheet.flow(terms, handoutTermGap, 2);
}

void Handout::writeConstraints()
{
    const Typesetter &type = m_sheet.type();
    const Index count = std::ssize(model().constraints);
    const Index shown = std::min(count, handoutRows / 2);
    if (count > 0)
        m_sheet.paragraph(QObject::tr("subject to"));
    Pieces labels;
    double widest = 0;
    for (Index i = 0; i < shown; ++i) {
        const QString label = isNamed(model(), i) ? constraintTag(model(), i) : QString("%1:").arg(i + 1);
        labels.push_back(fitted(type.coloured(m_sheet.theme().constraint(i)).text(label), m_sheet.width() / 3));
        widest = std::max(widest, labels.back().width);
    }
    for (Index i = 0; i < shown; ++i) {
        labels[i].width = widest;
        Pieces line{Piece(), labels[i], formula(i, type, handoutTerms / 3)};
        if (!model().constraints[i].enabled)
            line.push_back(type.text(QObject::tr("(switched off)")));
        m_sheet.flow(line, 1.2, 3);
    }
    if (count > shown)
        m_sheet.remark(QObject::tr("…and %1 more.").arg(countText(count - shown)));
}

void Handout::writeSteps()
{
    const Trace &trace = recording().trace;
    if (trace.size() == 0)
        return;
    const std::int64_t inFull = trace.endOfSweep(1) <= handoutStepsInFull ? trace.endOfSweep(1) : 0;
    const std::size_t heading = m_sheet.lines().size();
    m_sheet.heading(QObject::tr("The first steps"), 1.3);
    m_sheet.remark(QObject::tr("Method: %1. The slope of φ along each multiplier is the slack of its constraint. %2")
                       .arg(planText(m_workspace.plan()),
                            inFull > 0 ? QObject::tr("After the first sweep, steps that move nothing are left out.")
                                       : QObject::tr("Steps that move nothing are left out.")));
    writeStep(0);
    m_sheet.keepTogetherFrom(heading);

    const bool fractions = m_workspace.fractions();
    std::int64_t position = 0;
    for (int written = 0; position < trace.size() && (written < handoutMoves || position < inFull);) {
        position = position < inFull ? position + 1 : trace.nextMove(position);
        if (position > inFull && !moves(position))
            continue;
        if (m_workspace.fractions() && !hasShortFractions(position)) {
            m_workspace.setFractions(false);
            m_sheet.remark(QObject::tr("The next steps have no short fractions, so their numbers are rounded."));
        }
        writeStep(position);
        written += moves(position) ? 1 : 0;
    }
    m_workspace.setFractions(fractions);
    m_workspace.moveCursorToEnd();
}

/// For every number that writeStep() shows.
bool Handout::hasShortFractions(std::int64_t position) const
{
    const std::optional<ExactPoint> point = m_fractions.point(position);
    const std::optional<ExactStep> step = m_fractions.step(position);
    if (!point || !step || std::ssize(step->probes) != recording().trace.step(position).probeCount)
        return false;
    std::vector numbers{point->phi, step->slack, step->phiChange};
    for (const ExactStep::Probe &probe : step->probes)
        numbers.insert(numbers.end(), {probe.u, probe.phiChange});
    return std::ranges::all_of(numbers, &ExactNumber::isShort);
}

void Handout::writeStep(std::int64_t position)
{
    const std::size_t first = m_sheet.lines().size();
    const Typesetter muted = m_sheet.type().coloured(m_sheet.theme().muted);
    m_workspace.setCursor(position);
    m_sheet.paragraph(QString("%1.  %2").arg(position).arg(stepSentence(m_workspace, m_fractions)));
    if (const QString arithmetic = stepArithmetic(m_workspace, m_fractions); !arithmetic.isEmpty())
        m_sheet.paragraph(arithmetic, muted, 1.5);
    if (position == 0 || moves(position)) {
        const Iterate point = recording().at(position);
        const std::optional<ExactPoint> exact = m_fractions.point(position);
        m_sheet.flow({Piece(), muted.text("u = " + (exact ? exactVectorText(exact->u) : vectorText(point.u))),
                      muted.text("x = " + (exact ? exactVectorText(exact->x) : vectorText(point.x))),
                      muted.text("φ = " + (exact ? exactNumberText(exact->phi) : numberText(point.sample.phi)))},
                     1.5, 1.5);
    }
    m_sheet.keepTogetherFrom(first);
}

Piece Handout::figure(const QString &key, const QSize &size)
{
    Piece piece{1.0 * size.width(), 1.0 * size.height(), 0, {}};
    piece.paint = [this, key, size](QPainter &painter, const QPointF &at) {
        Figure drawn(m_workspace, key, size);
        drawn.complete(m_stop);
        drawn.paint(painter, QRectF(at - QPointF(0, size.height()), size));
    };
    return piece;
}

void Handout::writeFigures()
{
    const int width = static_cast<int>(m_sheet.width());
    const auto addFigures = [this](const Pieces &figures, const QString &caption) {
        const std::size_t first = m_sheet.lines().size();
        m_sheet.flow(figures, 0);
        m_sheet.remark(caption);
        m_sheet.keepTogetherFrom(first);
    };
    m_sheet.heading(QObject::tr("The run"), 1.3);
    addFigures({figure("region", {width, 340})},
               QObject::tr("The feasible region, the contours of Q and the path of x(u)."));
    if (m_workspace.lastPosition() == 0)
        return;
    addFigures({figure("dual", {width / 2, 290}), figure("convergence", {width / 2, 290})},
               QObject::tr("Left: the multipliers. Right: how the run converges."));
}

void Handout::writeAnswer()
{
    m_sheet.heading(QObject::tr("The answer"), 1.3);
    const Result &run = recording().result;
    m_sheet.paragraph(QObject::tr("%1 ends with IERR = %2 (sweeps: %3, evaluations: %4). %5")
                          .arg(methodText(m_workspace.plan().options.method), QString::number(ierr(run.status)),
                               countText(run.counters.sweeps), countText(run.counters.evaluations),
                               reasonText(model(), run)));
    if (!model().hasOptimum()) {
        for (const Index i : model().exact.conflict)
            m_sheet.flow({Piece(), constraintLabel(i)}, 1.5);
        return;
    }

    const Result &answer = model().exact;
    const std::optional<ExactPoint> exact = m_fractions.optimum();
    const Typesetter bold = m_sheet.type().bold();
    const auto equation = [&](const QString &name, const ExactNumber &value) {
        return joined({bold.text(name + " = "), bold.number(value)});
    };
    Pieces values;
    for (Index j = 0; j < std::min(answer.x.size(), 2 * handoutRows); ++j)
        values.push_back(equation(variableText(*model().problem, j), exact ? exact->x[j] : ExactNumber{answer.x(j)}));
    if (answer.x.size() > 2 * handoutRows)
        values.push_back(bold.text("…"));
    values.push_back(equation("Q*", exact ? exact->objective : ExactNumber{answer.objective}));
    m_sheet.paragraph(QObject::tr("The optimum is"));
    m_sheet.flow(values, 2);
    writeMultipliers(exact);
    m_sheet.paragraph(exact ? QObject::tr("The optimality conditions were checked in exact arithmetic:")
                            : QObject::tr("The optimality conditions were checked on the original data:"));
    writeChecklist(m_sheet, model(), Iterate{{}, answer.u, answer.x, answer.slack}, exact);
}

void Handout::writeMultipliers(const std::optional<ExactPoint> &exact)
{
    const Result &answer = model().exact;
    const Typesetter &type = m_sheet.type();
    const bool onlyActive = answer.u.size() > handoutRows;
    std::vector<Pieces> rows;
    for (Index i = 0; i < answer.u.size() && std::ssize(rows) < handoutRows; ++i) {
        if (onlyActive && answer.u(i) == 0)
            continue;
        const bool tight = isTight(answer.states[i]);
        rows.push_back({constraintLabel(i), type.number(exact ? exact->u[i] : ExactNumber{answer.u(i)}),
                        type.number(exact ? exact->slack[i] : ExactNumber{tight ? 0 : answer.slack(i)}),
                        type.text(constraintStateText(answer.states[i]))});
    }
    if (!rows.empty()) {
        m_sheet.table(
            {QObject::tr("Constraint"), QObject::tr("Multiplier"), QObject::tr("Slack"), QObject::tr("State")}, rows);
    }
    if (onlyActive) {
        m_sheet.remark(QObject::tr("Of %1 constraints, %2 have a nonzero multiplier, and %3 of those are listed.")
                           .arg(countText(answer.u.size()), countText((answer.u.array() != 0).count()),
                                countText(std::ssize(rows))));
    }
}

} // namespace

void writeHandout(const Session &session, const QString &path, const std::stop_token &stop)
{
    Handout handout(session, stop);
    writeAtomically(path, sheetAsPdf(handout.sheet(), handout.title()));
}

} // namespace qpx
