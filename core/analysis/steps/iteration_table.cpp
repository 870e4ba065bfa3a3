#include "core/analysis/steps/iteration_table.h"

#include "core/analysis/steps/move_kind.h"
#include "core/problem/number_text.h"
#include "core/problem/plain_names.h"

#include <algorithm>
#include <cctype>

namespace qpx {
namespace {

/// A spreadsheet's million rows, or fewer wide ones, come to a file of about 150 MB.
constexpr std::int64_t mostCsvSteps = 1'000'000;
constexpr std::int64_t mostCsvCells = 8'000'000;
constexpr Index mostCsvVectorEntries = 100;
/// About ten pages, and what fits across one.
constexpr std::int64_t mostLatexSteps = 300;
constexpr Index mostLatexVectorEntries = 4;
constexpr std::int64_t fixedTableColumns = 8;

struct TableRow {
    const Step *step = nullptr; ///< Null for the start.
    double phi = 0;
    Vector x, u; ///< Empty where they have no columns.
};

struct TableShape {
    Index xColumns = 0, uColumns = 0;
    std::int64_t leadingSteps = 0; ///< After these only the last step is shown.
};

TableShape tableShape(const Recording &recording, TableFormat format)
{
    const DualProblem &dual = *recording.model->dual;
    const Index widest = format == TableFormat::Csv ? mostCsvVectorEntries : mostLatexVectorEntries;
    TableShape shape;
    shape.xColumns = dual.variableCount() <= widest ? dual.variableCount() : 0;
    shape.uColumns = dual.size() <= widest ? dual.size() : 0;
    const std::int64_t columns = fixedTableColumns + shape.xColumns + shape.uColumns;
    const std::int64_t most =
        format == TableFormat::Csv ? std::min(mostCsvSteps, mostCsvCells / columns) : mostLatexSteps;
    shape.leadingSteps = recording.trace.size() <= most + 1 ? recording.trace.size() : most;
    return shape;
}

void forEachTableRow(const Recording &recording, const TableShape &shape, const std::stop_token &stop,
                     const std::function<void(const TableRow &)> &write)
{
    const DualProblem &dual = *recording.model->dual;
    const auto writeRow = [&](const Step *step, double phi, const Vector &u) {
        write({step, phi, shape.xColumns > 0 ? dual.x(u) : Vector(), shape.uColumns > 0 ? u : Vector()});
    };
    const auto writeStep = [&](const Step &step, const Vector &u) {
        writeRow(&step, step.phi, u);
        return !stop.stop_requested();
    };
    const Trace &trace = recording.trace;
    writeRow(nullptr, dual.phi(trace.u(0)), trace.u(0));
    trace.forEachStep(1, shape.leadingSteps, writeStep);
    if (shape.leadingSteps < trace.size())
        trace.forEachStep(trace.size(), trace.size(), writeStep);
}

std::string tableConstraintName(const Model &model, Index i)
{
    return constraintName(*model.problem, model.constraints[i], i);
}

constexpr const char *csvStepColumns = "step,sweep,constraint,move,slack,u before,u after,phi";

std::string csvTable(const Recording &recording, const TableShape &shape, const std::stop_token &stop)
{
    const Model &model = *recording.model;
    std::string text = csvStepColumns;
    for (Index j = 0; j < shape.xColumns; ++j)
        text += ',' + csvField(model.problem->variableNames[j]);
    for (Index i = 0; i < shape.uColumns; ++i)
        text += ',' + csvField("u(" + tableConstraintName(model, i) + ")");
    text += '\n';

    const auto addNumber = [&text](double value) { (text += ',') += exactText(value + 0.0); };
    forEachTableRow(recording, shape, stop, [&](const TableRow &row) {
        const Step *step = row.step;
        if (!step) {
            text += "0,0,,start,,,";
        } else {
            text += std::to_string(step->counters.steps) + ',' + std::to_string(step->counters.sweeps) + ',';
            if (step->coordinate >= 0)
                text += csvField(tableConstraintName(model, step->coordinate));
            (text += ',') += moveName(*model.dual, *step);
            if (step->coordinate < 0)
                text += ",,,";
            else
                std::ranges::for_each(std::array{step->slack, step->before, step->after}, addNumber);
        }
        addNumber(row.phi);
        std::for_each(row.x.begin(), row.x.end(), addNumber);
        std::for_each(row.u.begin(), row.u.end(), addNumber);
        text += '\n';
    });
    return text;
}

std::string latexTableNumber(double value, int digits)
{
    return " & $" + latexNumber(roundedText(value, digits)) + "$";
}

std::string latexTableHead(const Model &model, const TableShape &shape)
{
    std::string head = "\\begin{center}\n\\begin{tabular}{rrll";
    head += std::string(4 + shape.xColumns + shape.uColumns, 'r') + "}\n\\hline\n";
    head += "Step & Sweep & Constraint $i$ & Move & Slack & $u_i$ before & $u_i$ after & $\\varphi(u)$";
    for (Index j = 0; j < shape.xColumns; ++j)
        head += " & " + latexName(model.problem->variableNames[j]);
    for (Index i = 0; i < shape.uColumns; ++i)
        head += " & $u_{" + std::to_string(i + 1) + "}$";
    return head + " \\\\\n\\hline\n";
}

std::string latexTable(const Recording &recording, const TableShape &shape, const std::stop_token &stop)
{
    constexpr int digits = 4;
    constexpr int phiDigits = 8; // φ goes on falling long after its first digits have settled.
    const Model &model = *recording.model;
    // A table for each page: longtable would need a second pass to line its head up with its rows.
    constexpr int rowsOnAPage = 36;
    const std::string head = latexTableHead(model, shape);
    const std::string foot = "\\hline\n\\end{tabular}\n\\end{center}\n";
    std::string text = "\\documentclass{article}\n"
                       "\\usepackage[T1]{fontenc}\n"
                       "\\usepackage[a4paper,landscape,margin=12mm,includefoot]{geometry}\n"
                       "\\begin{document}\n\\footnotesize\n\\setlength{\\tabcolsep}{4pt}\n"
                       "\\renewcommand{\\arraystretch}{1.2}\n"
                       + head;
    forEachTableRow(recording, shape, stop, [&](const TableRow &row) {
        const Step *step = row.step;
        if (!step) {
            text += "0 & 0 & & start & & &";
        } else {
            if (step->counters.steps > shape.leadingSteps)
                text += "$\\vdots$ \\\\\n";
            else if (step->counters.steps % rowsOnAPage == 0)
                text.append(foot).append("\\newpage\n").append(head);
            text += std::to_string(step->counters.steps) + " & " + std::to_string(step->counters.sweeps) + " & ";
            if (const Index i = step->coordinate; i >= 0)
                text += std::to_string(i + 1) + ": " + latexName(tableConstraintName(model, i));
            (text += " & ") += moveName(*model.dual, *step);
            for (const double value : {step->slack, step->before, step->after})
                text += step->coordinate < 0 ? " &" : latexTableNumber(value, digits);
        }
        text += latexTableNumber(row.phi, phiDigits);
        for (const Vector *vector : {&row.x, &row.u}) {
            for (const double value : *vector)
                text += latexTableNumber(value, digits);
        }
        text += " \\\\\n";
    });
    return text + foot + "\\end{document}\n";
}

} // namespace

std::optional<TableFormat> tableFormatFor(std::string_view fileName)
{
    std::string name(fileName);
    std::ranges::transform(name, name.begin(), [](unsigned char letter) { return std::tolower(letter); });
    if (name.ends_with(".csv"))
        return TableFormat::Csv;
    if (name.ends_with(".tex"))
        return TableFormat::Latex;
    return std::nullopt;
}

IterationTable iterationTable(const Recording &recording, TableFormat format, const std::stop_token &stop)
{
    if (!recording.model || !recording.model->dual) {
        return {format == TableFormat::Csv
                    ? std::string(csvStepColumns) + '\n'
                    : "\\documentclass{article}\n\\begin{document}\nNo step was made.\n\\end{document}\n",
                "No method can start on this problem, so the table has no steps."};
    }
    const TableShape shape = tableShape(recording, format);
    IterationTable table;
    table.text = format == TableFormat::Csv ? csvTable(recording, shape, stop) : latexTable(recording, shape, stop);
    const std::int64_t made = recording.result.counters.steps;
    if (shape.leadingSteps < made) {
        table.note = "The table holds the first " + std::to_string(shape.leadingSteps) + " of " + std::to_string(made)
                     + " steps";
        if (shape.leadingSteps < recording.trace.size())
            table.note += ", and step " + std::to_string(recording.trace.size());
        table.note += '.';
    }
    return table;
}

} // namespace qpx
