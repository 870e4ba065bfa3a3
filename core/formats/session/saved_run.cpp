#include "core/formats/session/saved_run.h"

#include "core/formats/session/saved_problem.h"
#include "core/problem/input_error.h"

#include <utility>

namespace qpx {
namespace {

QString savedWord(std::string_view word)
{
    return QString::fromUtf8(word);
}

template <typename Value>
Value restoredWord(const JsonField &field, std::optional<Value> (*lookUp)(std::string_view))
{
    const std::optional<Value> value = lookUp(field.text().toStdString());
    if (!value)
        field.refuse(QString("\"%1\" is not known.").arg(field.text()));
    return *value;
}

QJsonObject savedOptions(const Options &options)
{
    QJsonObject object{{"method", savedWord(methodName(options.method))},
                       {"xe", jsonNumber(options.xe)},
                       {"fe", jsonNumber(options.fe)},
                       {"fstep", jsonNumber(options.fstep)},
                       {"ipar", options.ipar},
                       {"maxk", qint64{options.maxk}},
                       {"order", savedWord(orderName(options.order))},
                       {"omega", jsonNumber(options.omega)},
                       {"seed", qint64{options.seed}},
                       {"maxSweeps", qint64{options.maxSweeps}}};
    if (options.timeLimit)
        object["timeLimit"] = jsonNumber(*options.timeLimit);
    if (!options.start.empty())
        object["start"] = jsonNumbers(Eigen::Map<const Vector>(options.start.data(), std::ssize(options.start)));
    return object;
}

Options restoredOptions(const JsonField &field)
{
    Options options;
    const auto readNumber = [&field](const char *key, auto &option) {
        if (field[key].present())
            option = field[key].number();
    };
    const auto readWhole = [&field]<typename Whole>(const char *key, Whole &option) {
        using Limits = std::numeric_limits<Whole>;
        if (field[key].present())
            option = static_cast<Whole>(field[key].whole(Limits::min(), Limits::max()));
    };
    if (field["method"].present())
        options.method = restoredWord(field["method"], methodNamed);
    if (field["order"].present())
        options.order = restoredWord(field["order"], orderNamed);
    readNumber("xe", options.xe);
    readNumber("fe", options.fe);
    readNumber("fstep", options.fstep);
    readNumber("omega", options.omega);
    readNumber("timeLimit", options.timeLimit);
    readWhole("ipar", options.ipar);
    readWhole("maxk", options.maxk);
    readWhole("seed", options.seed);
    readWhole("maxSweeps", options.maxSweeps);
    const Vector start = field["start"].vector();
    options.start.assign(start.begin(), start.end());
    try {
        validate(options);
    } catch (const InputError &error) {
        field.refuse(QString::fromStdString(error.cause()));
    }
    return options;
}

QJsonObject savedResult(const Result &result)
{
    QJsonObject object{{"status", savedWord(statusName(result.status))},
                       {"reason", QString::fromStdString(result.reason)},
                       {"x", jsonNumbers(result.x)},
                       {"u", jsonNumbers(result.u)},
                       {"objective", jsonNumber(result.objective)},
                       {"steps", qint64{result.counters.steps}},
                       {"sweeps", qint64{result.counters.sweeps}},
                       {"evaluations", qint64{result.counters.evaluations}}};
    if (result.stop == Stop::Time)
        object["timedOut"] = true;
    return object;
}

Result restoredResult(const JsonField &field)
{
    Result result;
    result.status = restoredWord(field["status"], statusNamed);
    result.reason = field["reason"].text().toStdString();
    result.x = field["x"].vector();
    result.u = field["u"].vector();
    result.objective = field["objective"].number();
    result.counters = {field["steps"].whole(), field["sweeps"].whole(), field["evaluations"].whole()};
    if (field["timedOut"].present() && field["timedOut"].flag())
        result.stop = Stop::Time;
    return result;
}

} // namespace

QJsonObject savedRun(const SavedRun &run)
{
    QJsonObject object{{"options", savedOptions(run.plan.options)}, {"finished", run.finished}};
    if (!run.plan.dropped.empty())
        object["dropped"] = savedOrigins(run.plan.dropped);
    QJsonArray interventions;
    for (const Intervention &intervention : run.plan.interventions) {
        QJsonObject item{{"afterStep", qint64{intervention.afterStep}}};
        if (intervention.kind == Intervention::Kind::StepAlong)
            item["stepAlong"] = qint64{intervention.coordinate};
        else
            item["finishExactly"] = true;
        interventions.append(item);
    }
    if (!interventions.isEmpty())
        object["interventions"] = interventions;
    if (run.result)
        object["result"] = savedResult(*run.result);
    return object;
}

SavedRun restoredRun(const JsonField &field, const Problem &problem)
{
    SavedRun run;
    run.plan.options = restoredOptions(field["options"]);
    run.plan.dropped = restoredOrigins(field["dropped"], problem);
    std::int64_t earliest = 0;
    for (const JsonField &item : field["interventions"].items()) {
        earliest = item["afterStep"].whole(earliest);
        if (item["finishExactly"].present() && item["finishExactly"].flag())
            run.plan.interventions.push_back({Intervention::Kind::FinishExactly, earliest, 0});
        else
            run.plan.interventions.push_back({Intervention::Kind::StepAlong, earliest, item["stepAlong"].whole()});
    }
    if (field["result"].present())
        run.result = restoredResult(field["result"]);
    run.finished = !field["finished"].present() || field["finished"].flag();
    return run;
}

} // namespace qpx
