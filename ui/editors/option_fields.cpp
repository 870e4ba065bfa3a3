#include "ui/editors/option_fields.h"

#include "core/formats/algebra/algebra.h"
#include "core/problem/input_error.h"

#include <QCoreApplication>

#include <cmath>
#include <limits>

namespace qpx {
namespace {

struct OptionWords {
    Q_DECLARE_TR_FUNCTIONS(Options)
};

template <typename Whole>
Whole wholeNumberIn(const QString &text)
{
    const double value = parseNumber(text);
    constexpr Whole largest = std::numeric_limits<Whole>::max();
    if (value != std::floor(value) || value < 0 || value >= double(largest) + 1)
        throw InputError(OptionWords::tr("This must be a whole number, at most %1.").arg(largest).toStdString());
    return Whole(value);
}

bool forMnp1r(const Options &options)
{
    return options.method == MethodKind::Mnp1r;
}

bool forHildreth(const Options &options)
{
    return options.method == MethodKind::Hildreth;
}

bool forIterativeMethods(const Options &options)
{
    return options.method != MethodKind::ActiveSet;
}

bool forAllMethods(const Options & /*options*/)
{
    return true;
}

QString toleranceText(double tolerance)
{
    return printNumber(tolerance).replace("e-0", "e-");
}

QString startText(const Options &options)
{
    QStringList entries;
    for (const double u : options.start)
        entries << printNumber(u);
    return entries.join(", ");
}

void setStart(Options &options, const QString &text)
{
    options.start.clear();
    const QString entries = QString(text).replace(", ", " ").replace(';', ' ').simplified();
    for (const QString &entry : entries.split(' ', Qt::SkipEmptyParts))
        options.start.push_back(parseNumber(entry));
}

} // namespace

std::vector<OptionField> optionFields()
{
    return {
        {"FSTEP", OptionWords::tr("How far the first probe goes along each uᵢ. It is split when no probe is lower."),
         forMnp1r, [](const Options &o) { return printNumber(o.fstep); },
         [](Options &o, const QString &text) { o.fstep = parseNumber(text); }},
        {"IPAR",
         OptionWords::tr("1 divides a failed step by 4 at once. 0 halves all steps after a sweep that moved nothing."),
         forMnp1r,
         [](const Options &o) { return QString::number(o.ipar); },
         [](Options &o, const QString &text) { o.ipar = text.toInt(); },
         {OptionWords::tr("0: plain splitting"), OptionWords::tr("1: accelerated splitting")}},
        {"MAXK", OptionWords::tr("The most evaluations of φ. A run that uses them up ends with IERR = 4."), forMnp1r,
         [](const Options &o) { return QString::number(o.maxk); },
         [](Options &o, const QString &text) { o.maxk = wholeNumberIn<std::int64_t>(text); }},
        {OptionWords::tr("Order"),
         OptionWords::tr(
             "Which constraint comes next: each in turn, the one that gains most, or shuffled for each sweep."),
         forHildreth,
         [](const Options &o) { return QString::number(int(o.order)); },
         [](Options &o, const QString &text) { o.order = Order(text.toInt()); },
         {OptionWords::tr("Cyclic"), OptionWords::tr("Greedy"), OptionWords::tr("Random")}},
        {OptionWords::tr("Seed"), OptionWords::tr("The same seed gives the same random order again."),
         [](const Options &o) { return forHildreth(o) && o.order == Order::Random; },
         [](const Options &o) { return QString::number(o.seed); },
         [](Options &o, const QString &text) { o.seed = wholeNumberIn<std::uint32_t>(text); }},
        {OptionWords::tr("Relaxation ω"),
         OptionWords::tr(
             "Between 0 and 2. At 1 a step ends at the lowest φ along uᵢ; more overshoots, which shortens a zigzag."),
         forHildreth, [](const Options &o) { return printNumber(o.omega); },
         [](Options &o, const QString &text) { o.omega = parseNumber(text); }},
        {"XE", OptionWords::tr("Stop when no uᵢ changes by more than this in a sweep."), forIterativeMethods,
         [](const Options &o) { return toleranceText(o.xe); },
         [](Options &o, const QString &text) { o.xe = parseNumber(text); }},
        {"FE",
         OptionWords::tr("Stop when φ changes by no more than this in a sweep. Either test suffices, and neither "
                         "proves that x is optimal."),
         forIterativeMethods, [](const Options &o) { return toleranceText(o.fe); },
         [](Options &o, const QString &text) { o.fe = parseNumber(text); }},
        {OptionWords::tr("Most sweeps"), OptionWords::tr("End after so many sweeps, and keep the last iterate."),
         forAllMethods, [](const Options &o) { return QString::number(o.maxSweeps); },
         [](Options &o, const QString &text) { o.maxSweeps = wholeNumberIn<std::int64_t>(text); }},
        {OptionWords::tr("Time limit"),
         OptionWords::tr("End after so many seconds of solving."),
         forAllMethods,
         [](const Options &o) { return o.timeLimit ? printNumber(*o.timeLimit) : QString(); },
         [](Options &o, const QString &text) {
             o.timeLimit = text.isEmpty() ? std::nullopt : std::optional(parseNumber(text));
         },
         {},
         OptionWords::tr("none")},
        {OptionWords::tr("Starting u"),
         OptionWords::tr("u₁, u₂, … at step 0; those left out are 0. Dragging in the dual plot sets it too."),
         forAllMethods,
         startText,
         setStart,
         {},
         OptionWords::tr("all 0")},
    };
}

QString methodExplanation(MethodKind method)
{
    switch (method) {
    case MethodKind::Mnp1r:
        return OptionWords::tr(
            "Probes φ along one multiplier at a time, and moves to the vertex of a fitted parabola.");
    case MethodKind::Hildreth:
        return OptionWords::tr("Moves one multiplier at a time, by its constraint's violation over its curvature.");
    case MethodKind::Gradient:
        return OptionWords::tr("Moves all multipliers at once down the slope of φ, with momentum that restarts.");
    case MethodKind::ActiveSet:
        break;
    }
    return OptionWords::tr("Adds and drops constraints until the answer is exact, so it needs no tolerances.");
}

} // namespace qpx
