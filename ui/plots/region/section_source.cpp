#include "ui/plots/region/section_source.h"

#include "ui/plots/base/plot.h"

#include <bit>

namespace qpx {
namespace {

/// Whether the section takes no more than a few milliseconds.
bool sectionIsQuick(const Model &model)
{
    const Index n = model.problem->variableCount();
    const Index m = std::ssize(model.constraints);
    return n <= 2 ? m <= 200'000 : n <= 8 && m <= 100;
}

SectionSource::Found findSection(const std::shared_ptr<const Model> &model, const History &history,
                                 const PlaneRequest &request, bool circles, const std::stop_token &stop)
{
    const Problem &problem = *model->problem;
    const bool needsPoint = problem.variableCount() > 2 && !model->hasOptimum();
    const std::optional<Model> nearest = needsPoint && !model->dual ? nearestPointModel(*model, stop) : std::nullopt;
    ChosenPlane chosen = choosePlane(nearest ? *nearest : *model, history, request, stop);
    Section section(model, circles ? withRoundContours(chosen.plane, problem.C) : chosen.plane);
    if (nearest)
        section.moveThrough(nearest->exact.x, nearest->exact.slack, problem.objective(nearest->exact.x));
    else if (needsPoint && !history.empty() && history.back()->x.allFinite())
        section.moveThrough(history.back()->x, history.back()->slack, history.back()->sample.objective);
    return {std::move(chosen), std::move(section)};
}

} // namespace

SectionSource::SectionSource(Plot &plot)
    : m_plot(plot)
    , m_job(&plot)
{
    QObject::connect(&m_job, &Job::failed, &plot.workspace(), &Workspace::trouble);
}

const SectionSource::Found *SectionSource::follow(const Run &run, const RegionSettings &settings)
{
    const Recording &recording = run.recording;
    Question question{recording.model, settings.plane, settings.circles, {}, 0};
    const bool isSlice = recording.model->problem->variableCount() > 2;
    if (isSlice && (settings.plane.kind == PlaneRequest::Kind::Path || !recording.model->hasOptimum())) {
        question.plan = run.plan;
        question.progress = recording.finished ? -1 : int(std::bit_width(std::uint64_t(recording.trace.size())) / 2);
    }
    if (question != m_asked) {
        const bool sameRunGrew = question.model == m_asked.model && question.request == m_asked.request
                                 && question.circles == m_asked.circles;
        m_asked = question;
        const auto find = [question, history = recording.history](const std::stop_token &stop) {
            return findSection(question.model, history, question.request, question.circles, stop);
        };
        if (sectionIsQuick(*recording.model)) {
            m_job.cancel();
            m_found = find({});
        } else {
            if (!sameRunGrew)
                m_found.reset();
            m_job.start(find, [this](Found found) {
                m_found = std::move(found);
                m_plot.invalidate();
            });
        }
    }
    return m_found ? &*m_found : nullptr;
}

} // namespace qpx
