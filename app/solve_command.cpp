#include "app/solve_command.h"

#include "app/solve/interrupt.h"
#include "app/solve/progress_line.h"
#include "app/solve/report.h"
#include "core/analysis/steps/iteration_table.h"
#include "core/formats/atomic_write.h"
#include "core/problem/input_error.h"
#include "core/solver/solve.h"
#include "core/solver/stopwatch.h"
#include "core/solver/verdict/verdict.h"

#include <QFileInfo>

#include <cerrno>
#include <cstdio>
#include <cstring>

namespace qpx {
namespace {

/// Refuses a table that could not be written, before a long solve is spent on it.
TableFormat requireTraceTarget(const QString &path, const QString &input)
{
    const Place place = Place::inFile(path.toStdString());
    const std::optional<TableFormat> format = tableFormatFor(place.file);
    if (!format)
        throw InputError("--trace writes .csv or .tex.", place);
    const QFileInfo target(path);
    if (!QFileInfo(target.absolutePath()).isDir())
        throw InputError("Its folder does not exist.", place);
    if (target.exists() && target == QFileInfo(input))
        throw InputError("--trace would overwrite the problem. Choose another name.", place);
    return *format;
}

Result solveUnrecorded(const Report &report, const std::stop_token &stop)
{
    ProgressLine progress;
    return solve(report.problem, report.options, stop, std::ref(progress));
}

/// The diagnosis needs only the history; the steps are kept for a table.
Recording solveRecorded(const std::shared_ptr<const Problem> &problem, const Plan &plan, bool keepSteps,
                        const std::stop_token &stop)
{
    constexpr std::size_t shortRecordBytes = std::size_t{16} << 20;
    ProgressLine progress;
    const Stopwatch stopwatch;
    Recorder recorder(prepareModel(problem, stop), plan, keepSteps ? defaultRecordBytes : shortRecordBytes, stop);
    const double preparation = stopwatch.seconds();
    recorder.finish(stop, std::ref(progress));

    Recording recording = recorder.snapshot();
    const Result &exact = recording.model->exact;
    Result &result = recording.result;
    // The model was prepared by the active-set method, so a record of that method is the same solve once more.
    const bool repeated = plan.options.method == MethodKind::ActiveSet && result.counters == exact.counters;
    result.seconds = repeated ? exact.seconds : preparation + result.seconds;
    if (!recording.finished)
        markInterrupted(result);
    return recording;
}

void writeTrace(const Recording &recording, TableFormat format, const QString &path)
{
    const IterationTable table = iterationTable(recording, format);
    writeAtomically(path, QByteArray::fromRawData(table.text.data(), std::ssize(table.text)));
    if (!table.note.empty())
        printNote(path + ": " + QString::fromStdString(table.note));
}

void printReport(const QByteArray &bytes)
{
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw InputError(std::string("The result could not be printed: ") + std::strerror(errno) + ".");
}

} // namespace

ExitCode solveCommand(const QStringList &arguments)
{
    CommandLine line("solve",
                     "Solves a problem and prints the result. The method is active-set, or a saved session's own.",
                     {"FILE"});
    line.addOption("json", "Print one JSON object, for a program.");
    line.addOption("diagnose", "Add why the run is slow or ends short, and what helps.");
    line.addOption("trace", "Write the table of steps, as .csv or .tex.", "OUT");
    line.addSolverOptions();
    line.parse(arguments);
    std::optional<TableFormat> traceFormat;
    if (line.has("trace"))
        traceFormat = requireTraceTarget(line.text("trace"), line.operand(0));

    const Session session = line.openSession(MethodKind::ActiveSet);
    const Plan &plan = session.runs[session.currentRun].plan;
    Report report{problemFor(session.problem, plan), plan.options, {}, {}};
    const Interrupt interrupt;
    const std::stop_token stop = interrupt.token();
    Recording recording;
    if (traceFormat || line.has("diagnose") || !plan.interventions.empty()) {
        recording = solveRecorded(report.problem, plan, traceFormat.has_value(), stop);
        report.result = recording.result;
    } else {
        report.result = solveUnrecorded(report, stop);
    }
    if (line.has("diagnose")) {
        // Ctrl-C during the solve means "tell me why this takes so long"; during the diagnosis, "enough".
        report.diagnosis = diagnose(recording, plan, Wording::plain(recording.model),
                                    stop.stop_requested() ? std::stop_token() : stop);
    }
    if (traceFormat)
        writeTrace(recording, *traceFormat, line.text("trace"));
    printReport(line.has("json") ? reportJson(report) : reportText(report));
    return report.result.status == Status::Optimal ? ExitCode::Success : ExitCode::NotOptimal;
}

} // namespace qpx
