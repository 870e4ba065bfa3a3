#include "ui/export/handout.h"

#include "core/analysis/exact/exact_problem.h"
#include "core/formats/atomic_write.h"
#include "ui/export/figure.h"
#include "ui/panels/derivation/checklist.h"
#include "ui/panels/derivation/derivation.h"
#include "ui/panels/steps/step_sentence.h"
#include "ui/style/math_text.h"
#include "ui/workspace/fractions.h"

#include <QBuffer>
#include <QPdfWriter>

namespace qpx {
namespace {

// An A4 page at 96 dots to the inch.
constexpr int handoutResolution = 96;
constexpr QRectF handoutTextArea(72, 64, 650, 985);

constexpr std::int64_t handoutStepsInFull = 4;
constexpr int handoutMoves = 6;
constexpr Index handoutRows = 24;
constexpr Index handoutTerms = 30;

/// Writes the sections of a worked solution onto a sheet.
class Handout
{
public:
    explicit Handout(const Session &session);

    const Sheet &sheet() const { return m_sheet; }
    QString title() const;

private:
    const Recording &recording() const { return m_workspace.run()->recording; }
    const Model &model() const { return *recording().model; }
    Piece constraintLabel(Index i, const QString &text) const;

    void writeProblem();
    void writeObjective();
    void writeSteps();
    void writeStep(std::int64_t position);
    void writeFigures();
    Piece figure(const QString &key, const QSize &size);
    void writeAnswer();
    void writeMultipliers(const std::optional<ExactPoint> &exact);

    Workspace m_workspace;
    Fractions m_fractions{m_workspace};
    Sheet m_sheet{Theme::print(), handoutTextArea.width()};
};

Handout::Handout(const Session &session)
{
    m_workspace.setTheme(Theme::print());
    Session solved = session;
    solved.text.reset(); // The text may have a fault; the problem is the last valid one.
    solved.runs = {session.runs[session.currentRun]};
    solved.currentRun = 0;
    solved.cursor.reset();
    solved.selection.clear();
    m_workspace.load(solved);
    m_workspace.settle();
    if (!m_workspace.run())
        throw InputError("The problem could not be solved, so there is no worked solution to write.");

    const Excerpt excerpt = excerptOf(model(), session.fractions, session.selection);
    m_sheet.heading(title(), 1.9);
    if (!session.notes.summary.isEmpty())
        m_sheet.remark(session.notes.summary);
    writeProblem();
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

Piece Handout::constraintLabel(Index i, const QString &text) const
{
    return m_sheet.type().coloured(m_sheet.theme().constraint(i)).text(text);
}

void Handout::writeObjective()
{
    const Problem &problem = *model().problem;
    const Typesetter &type = m_sheet.type();
    const bool asFractions = m_fractions.optimum().has_value();
    Pieces terms{
        type.text(problem.sense == Sense::Minimize ? QObject::tr("Minimise Q(x) =") : QObject::tr("Maximise Q(x) ="))};
    const auto add = [&](double factor, const QString &symbol) {
        if (factor != 0 && std::ssize(terms) <= handoutTerms) {
            terms.push_back(type.term(asFractions ? recogniseFraction(factor) : ExactNumber{factor, 0, 0},
                                      type.text(symbol), terms.size() == 1));
        }
    };
    const Index n = problem.variableCount();
    for (Index i = 0; i < n && std::ssize(terms) <= handoutTerms; ++i) {
        add(problem.C(i, i), variableText(problem, i) + "²");
        for (Index j = i + 1; j < n; ++j) {
            if (problem.C(j, i) != 0)
                add(2 * problem.C(j, i), variableText(problem, i) + "·" + variableText(problem, j));
        }
    }
    for (Index i = 0; i < n; ++i)
        add(problem.p(i), variableText(problem, i));
    add(problem.constant, {});
    if (std::ssize(terms) > handoutTerms)
        terms.push_back(type.text("+ …"));
    m_sheet.flow(terms, 0.3, 2);
}

void Handout::writeProblem()
{
    m_sheet.heading(QObject::tr("The problem"), 1.3);
    writeObjective();
    const Index count = std::ssize(model().constraints);
    if (count > 0)
        m_sheet.paragraph(QObject::tr("subject to"));
    for (Index i = 0; i < std::min(count, handoutRows / 2); ++i) {
        // The tag is a name, or else the formula, perhaps cut short.
        const Vector row = coefficients(*model().problem, model().constraints[i]);
        QString formula = formulaText(model(), i);
        formula.replace(0, linearText(*model().problem, row).size(),
                        linearText(*model().problem, row, handoutTerms / 3));
        const QString tag = constraintTag(model(), i);
        Pieces line{Piece(), constraintLabel(i, tag)};
        if (!tag.endsWith(formula))
            line.push_back(m_sheet.type().text(formula));
        if (!model().constraints[i].enabled)
            line.push_back(m_sheet.type().text(QObject::tr("(switched off)")));
        m_sheet.flow(line, 1.5);
    }
    if (count > handoutRows / 2)
        m_sheet.remark(QObject::tr("…and %1 more constraints.").arg(countText(count - handoutRows / 2)));
}

void Handout::writeSteps()
{
    if (m_workspace.lastPosition() == 0)
        return;
    const std::size_t heading = m_sheet.lines().size();
    m_sheet.heading(QObject::tr("The first steps"), 1.3);
    m_sheet.remark(QObject::tr("Method: %1. The slope of φ along each multiplier is the slack of its constraint. "
                               "After step %2, steps that move nothing are left out.")
                       .arg(planText(m_workspace.plan()), QString::number(handoutStepsInFull)));
    writeStep(0);
    m_sheet.keepTogetherFrom(heading);

    const Trace &trace = recording().trace;
    int moves = 0;
    for (std::int64_t position = 0; position < trace.size() && moves < handoutMoves;) {
        position = position < handoutStepsInFull ? position + 1 : trace.nextMove(position);
        const bool moved = trace.step(position).moved();
        moves += moved ? 1 : 0;
        if (moved || position <= handoutStepsInFull)
            writeStep(position);
    }
    m_workspace.moveCursorToEnd();
}

void Handout::writeStep(std::int64_t position)
{
    const std::size_t first = m_sheet.lines().size();
    const Typesetter muted = m_sheet.type().coloured(m_sheet.theme().muted);
    m_workspace.setCursor(position);
    m_sheet.paragraph(QString("%1.  %2").arg(position).arg(stepSentence(m_workspace, m_fractions)));
    if (const QString arithmetic = stepArithmetic(m_workspace, m_fractions); !arithmetic.isEmpty())
        m_sheet.flow({Piece(), muted.text(arithmetic)}, 1.5);
    if (position == 0 || recording().trace.step(position).moved()) {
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
        Figure(m_workspace, key, size).paint(painter, QRectF(at - QPointF(0, size.height()), size));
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
                               sentenceText(run.reason)));
    if (!model().hasOptimum()) {
        for (const Index i : model().exact.conflict)
            m_sheet.flow({Piece(), constraintLabel(i, constraintTag(model(), i))}, 1.5);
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
        const bool tight =
            answer.states[i] == ConstraintState::Active || answer.states[i] == ConstraintState::WeaklyActive;
        rows.push_back({constraintLabel(i, constraintTag(model(), i)),
                        type.number(exact ? exact->u[i] : ExactNumber{answer.u(i)}),
                        type.number(exact ? exact->slack[i] : ExactNumber{tight ? 0 : answer.slack(i)}),
                        type.text(tight ? QObject::tr("active") : QObject::tr("inactive"))});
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

/// The height that must be free for a line, with those that it keeps with.
double roomForLine(const std::vector<Sheet::Line> &lines, std::size_t index)
{
    double room = 0;
    for (; index < lines.size(); ++index) {
        room += lines[index].spaceAbove + lines[index].piece.height();
        if (!lines[index].keepsWithNext)
            break;
    }
    return room;
}

void printSheet(const Sheet &sheet, QPdfWriter &pdf)
{
    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::Antialiasing);
    const Typesetter small = Typesetter(sheet.theme(), 0.85).coloured(sheet.theme().muted);
    int page = 1;
    const auto numberPage = [&] {
        const Piece number = small.text(QString::number(page++));
        number.paint(painter, {handoutTextArea.center().x() - number.width / 2, handoutTextArea.bottom() + 34});
    };

    double top = handoutTextArea.top();
    for (std::size_t k = 0; k < sheet.lines().size(); ++k) {
        const Sheet::Line &line = sheet.lines()[k];
        // A group longer than a page starts on a fresh one, and is then broken where it must be.
        const bool startsGroup = k == 0 || !sheet.lines()[k - 1].keepsWithNext;
        const double needed = startsGroup ? roomForLine(sheet.lines(), k) : line.piece.height();
        if (k > 0 && top + needed > handoutTextArea.bottom()) {
            numberPage();
            pdf.newPage();
            top = handoutTextArea.top();
        } else {
            top += line.spaceAbove;
        }
        line.piece.paint(painter, {handoutTextArea.left(), top + line.piece.ascent});
        top += line.piece.height();
    }
    numberPage();
}

} // namespace

void writeHandout(const Session &session, const QString &path)
{
    Handout handout(session);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(handout.title());
    pdf.setCreator("QP Explorer");
    pdf.setResolution(handoutResolution);
    pdf.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Portrait, {}));
    printSheet(handout.sheet(), pdf);
    writeAtomically(path, buffer.data());
}

} // namespace qpx
