#include "app/command_line.h"

#include "core/problem/input_error.h"

#include <QCoreApplication>

#include <cstdio>

namespace qpx {
namespace {

[[noreturn]] void refuseOption(const QString &name, const QString &value, const QString &expected)
{
    throw InputError(QString("--%1 must be %2, not \"%3\".").arg(name, expected, value).toStdString());
}

} // namespace

CommandLine::CommandLine(const QString &command, const QString &summary, const QStringList &operands)
    : m_command(command)
    , m_operands(operands)
{
    m_parser.setApplicationDescription(summary);
    m_parser.addOption({{"h", "help"}, "Show this help."});
}

void CommandLine::addOption(const QString &name, const QString &description, const QString &valueName)
{
    m_parser.addOption({name, description, valueName});
}

void CommandLine::addSolverOptions()
{
    m_hasSolverOptions = true;
    addOption("method", "mnp1r, hildreth, gradient or active-set.", "NAME");
    addOption("xe", "Stop when no multiplier changes by more in a sweep (1e-8).", "X");
    addOption("fe", "Stop when the dual function changes by no more in a sweep (1e-9).", "X");
    addOption("fstep", "MNP1R: the first step length (1).", "X");
    addOption("ipar", "MNP1R: 1 splits a failed step at once, 0 after an idle sweep (1).", "N");
    addOption("maxk", "MNP1R: the most evaluations (1e7).", "N");
    addOption("order", "Hildreth: cyclic, greedy or random (cyclic).", "NAME");
    addOption("omega", "Hildreth: the relaxation, between 0 and 2 (1).", "X");
    addOption("seed", "Hildreth: the seed of the random order (0).", "N");
    addOption("max-sweeps", "The most sweeps (1e6).", "N");
    addOption("time-limit", "The most seconds (no limit).", "X");
}

void CommandLine::parse(const QStringList &arguments)
{
    const QString usage = QString("qp-explorer %1 %2").arg(m_command, m_operands.join(' '));
    const QString hint = QString(" See qp-explorer %1 --help.").arg(m_command);
    if (!m_parser.parse(QStringList{"qp-explorer"} + arguments))
        throw InputError((m_parser.errorText() + hint).toStdString());
    if (has("help")) {
        std::printf("Usage: %s [options]\n%s", qUtf8Printable(usage),
                    qUtf8Printable(m_parser.helpText().section('\n', 1)));
        std::exit(EXIT_SUCCESS);
    }
    if (m_parser.positionalArguments().size() != m_operands.size())
        throw InputError(("The call is: " + usage + " [options]." + hint).toStdString());
}

QString CommandLine::operand(int index) const
{
    return m_parser.positionalArguments().at(index);
}

bool CommandLine::has(const QString &name) const
{
    return m_parser.isSet(name);
}

QString CommandLine::text(const QString &name) const
{
    return m_parser.value(name);
}

double CommandLine::number(const QString &name) const
{
    bool valid = false;
    const double value = text(name).toDouble(&valid);
    if (!valid || !std::isfinite(value))
        refuseOption(name, text(name), "a number");
    return value;
}

std::int64_t CommandLine::wholeNumber(const QString &name) const
{
    constexpr double largest = 9e18; // Just inside 64 bits.
    const double value = number(name);
    if (value != std::floor(value) || value < 0 || value > largest)
        refuseOption(name, text(name), "a whole number, 0 or more");
    return static_cast<std::int64_t>(value);
}

Options CommandLine::withSolverOptions(Options options) const
{
    if (has("method")) {
        const std::optional<MethodKind> method = methodNamed(text("method").toLower().toStdString());
        if (!method)
            refuseOption("method", text("method"), "mnp1r, hildreth, gradient or active-set");
        options.method = *method;
    }
    if (has("order")) {
        const std::optional<Order> order = orderNamed(text("order").toLower().toStdString());
        if (!order)
            refuseOption("order", text("order"), "cyclic, greedy or random");
        options.order = *order;
    }
    const auto readNumber = [this](const QString &name, auto &field) {
        if (has(name))
            field = number(name);
    };
    const auto readWhole = [this]<typename Whole>(const QString &name, Whole &field) {
        if (!has(name))
            return;
        if (!std::in_range<Whole>(wholeNumber(name)))
            refuseOption(name, text(name), QString("at most %1").arg(std::numeric_limits<Whole>::max()));
        field = static_cast<Whole>(wholeNumber(name));
    };
    readNumber("xe", options.xe);
    readNumber("fe", options.fe);
    readNumber("fstep", options.fstep);
    readNumber("omega", options.omega);
    readNumber("time-limit", options.timeLimit);
    readWhole("ipar", options.ipar);
    readWhole("maxk", options.maxk);
    readWhole("seed", options.seed);
    readWhole("max-sweeps", options.maxSweeps);
    validate(options);
    return options;
}

void CommandLine::noteIdleOptions(const Options &options) const
{
    const auto note = [this](const QStringList &names, bool applies, const QString &needs) {
        for (const QString &name : names) {
            if (has(name) && !applies)
                printNote(QString("--%1 has no effect without %2.").arg(name, needs));
        }
    };
    const bool hildreth = options.method == MethodKind::Hildreth;
    note({"xe", "fe"}, options.method != MethodKind::ActiveSet, "--method mnp1r, hildreth or gradient");
    note({"fstep", "ipar", "maxk"}, options.method == MethodKind::Mnp1r, "--method mnp1r");
    note({"order", "omega"}, hildreth, "--method hildreth");
    note({"seed"}, hildreth && options.order == Order::Random, "--method hildreth --order random");
}

Session CommandLine::openSession(MethodKind usualMethod) const
{
    if (m_hasSolverOptions)
        withSolverOptions({}); // A bad option is refused before a large file is read.
    OpenedFile file = openFile(operand(0));
    if (file.kind == OpenedFile::Kind::Translated)
        printNote(operand(0) + ": Read as " + file.format + ".");
    for (const QString &note : file.notes)
        printNote(operand(0) + ": " + note);

    SavedRun &run = file.session.runs[file.session.currentRun];
    if (file.kind != OpenedFile::Kind::Session)
        run.plan.options.method = usualMethod;
    const Options options = m_hasSolverOptions ? withSolverOptions(run.plan.options) : run.plan.options;
    if (m_hasSolverOptions)
        noteIdleOptions(options);
    if (options != run.plan.options) {
        run = {.plan = {.options = options, .dropped = run.plan.dropped, .interventions = {}}, .result = {}};
        file.session.cursor.reset();
    }
    return std::move(file.session);
}

void printNote(const QString &message)
{
    std::fprintf(stderr, "%s\n", qUtf8Printable(message));
}

} // namespace qpx
