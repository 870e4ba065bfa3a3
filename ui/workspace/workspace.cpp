#include "ui/workspace/workspace.h"

#include <QCoreApplication>

#include <algorithm>

namespace qpx {
namespace {

/// Every undo step may hold a problem of its own, so a large problem gets fewer.
int undoStepsFor(const Problem &problem)
{
    constexpr Index mostEntriesKept = 128'000'000; // 1 GB
    return static_cast<int>(std::clamp<Index>(mostEntriesKept / (problem.C.size() + problem.A.size()), 3, 1000));
}

} // namespace

/// An undo step, as the documents before and after it. They share whatever did not change.
class Workspace::Edit : public QUndoCommand
{
public:
    Edit(Workspace &workspace, Document before, Document after, const QString &description, bool continuesTyping)
        : QUndoCommand(description)
        , m_workspace(workspace)
        , m_before(std::move(before))
        , m_after(std::move(after))
        , m_continuesTyping(continuesTyping)
    {
    }

    void undo() override { restore(m_before); }
    void redo() override { restore(m_after); }
    int id() const override { return 0; }

    bool mergeWith(const QUndoCommand *other) override
    {
        const auto &next = static_cast<const Edit &>(*other);
        if (!next.m_continuesTyping || next.text() != text())
            return false;
        m_after = next.m_after;
        return true;
    }

private:
    void restore(const Document &document)
    {
        const bool interrupted = std::exchange(m_workspace.m_gesture, std::nullopt).has_value();
        m_workspace.apply(document);
        if (interrupted)
            emit m_workspace.gestureEnded();
    }

    Workspace &m_workspace;
    Document m_before, m_after;
    bool m_continuesTyping;
};

Workspace::Workspace(QObject *parent)
    : Workspace({}, parent)
{
    m_document.setText(blankText);
    m_runner.request(problem(), plans(), 0);
}

Workspace::Workspace(Document document, QObject *parent)
    : QObject(parent)
    , m_document(std::move(document))
{
    connect(&m_runner, &Runner::changed, this, &Workspace::followRuns);
    connect(&m_runner, &Runner::failed, this, &Workspace::trouble);
}

Workspace::~Workspace() = default;

void Workspace::load(const Session &session)
{
    m_player.setPlaying(false);
    m_document = Document::of(session);
    m_wantedCursor = session.cursor;
    m_wantedSelection = session.selection;
    m_hovered.reset();
    m_fractions = session.fractions;
    m_views = session.views;
    m_runner.restore(problem(), session.runs, currentPlan());
    m_undoStack.clear();
    m_undoStack.setUndoLimit(undoStepsFor(*problem()));
    if (std::exchange(m_gesture, std::nullopt))
        emit gestureEnded();
    emit loaded();
    emit problemChanged();
    emit plansChanged();
    emit notesChanged();
    emit fractionsChanged();
}

Session Workspace::session() const
{
    return {.text = text(),
            .fault = m_document.fault,
            .textNotes = m_document.textNotes,
            .problem = problem(),
            .runs = m_runner.save(),
            .currentRun = currentPlan(),
            .cursor = m_wantedCursor,
            .selection = m_runner.behind() ? m_wantedSelection : m_selection,
            .fractions = m_fractions,
            .views = m_views,
            .notes = notes()};
}

std::unique_ptr<Workspace> Workspace::snapshot() const
{
    if (!model())
        throw InputError(tr("There is nothing to show yet: the problem is still being solved.").toStdString());
    Document shown = m_document;
    if (shown.problem != model()->problem) {
        shown.setProblem(*model()->problem);
        shown.problem = model()->problem;
    }
    shown.plans.clear();
    for (const Run &run : runs())
        shown.plans.push_back(run.plan);
    shown.currentPlan = m_runner.currentIndex();

    std::unique_ptr<Workspace> copy(new Workspace(std::move(shown), nullptr));
    copy->m_runner.holdStill(m_runner);
    copy->m_wantedCursor = copy->m_cursor = m_cursor;
    copy->m_wantedSelection = copy->m_selection = m_selection;
    copy->m_theme = m_theme;
    copy->m_fractions = m_fractions;
    copy->m_views = m_views;
    return copy;
}

void Workspace::settle()
{
    // Views answer a result by a queued call, which may start another Job: hence several quiet rounds.
    constexpr int quietRounds = 3;
    for (int quiet = 0; quiet < quietRounds;) {
        QCoreApplication::processEvents(Job::anyBusy() ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents);
        quiet = Job::anyBusy() ? 0 : quiet + 1;
    }
}

void Workspace::editText(const QString &text, bool continuesTyping)
{
    Document document = m_document;
    document.setText(text);
    commit(std::move(document), tr("Typing"), continuesTyping);
}

void Workspace::editProblem(Problem problem, const QString &description)
{
    Document document = m_document;
    document.setProblem(std::move(problem));
    commit(std::move(document), description);
}

void Workspace::editNotes(Notes notes, const QString &description, bool continuesTyping)
{
    Document document = m_document;
    document.notes = std::move(notes);
    commit(std::move(document), description, continuesTyping);
}

void Workspace::beginGesture(const QString &description)
{
    endGesture();
    m_gesture = {description, m_document};
}

void Workspace::endGesture()
{
    const std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt);
    if (!gesture)
        return;
    if (gesture->start != m_document)
        m_undoStack.push(new Edit(*this, gesture->start, m_document, gesture->description, false));
    emit gestureEnded();
}

void Workspace::abandonGesture()
{
    if (const std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt)) {
        apply(gesture->start);
        emit gestureEnded();
    }
}

void Workspace::setOptions(const Options &options)
{
    validate(options);
    if (options == plan().options)
        return;
    Document document = m_document;
    document.plans[currentPlan()].options = options;
    document.plans[currentPlan()].interventions.clear();
    m_wantedCursor.reset();
    commit(std::move(document), tr("Change options"));
}

void Workspace::addRun(Plan plan)
{
    validate(plan.options);
    if (std::ssize(plans()) >= maxRuns) {
        emit trouble(tr("A session holds at most %1 runs. Remove one first.").arg(maxRuns));
        return;
    }
    Document document = m_document;
    document.currentPlan = static_cast<int>(document.plans.size());
    document.plans.push_back(std::move(plan));
    m_wantedCursor.reset();
    commit(std::move(document), tr("Add run"));
}

void Workspace::removeRun(int index)
{
    if (plans().size() < 2 || index < 0 || index >= std::ssize(plans()))
        return;
    Document document = m_document;
    document.plans.erase(document.plans.begin() + index);
    if (index <= document.currentPlan && document.currentPlan > 0)
        --document.currentPlan;
    commit(std::move(document), tr("Remove run"));
}

void Workspace::selectRun(int index)
{
    if (index < 0 || index >= std::ssize(plans()))
        return;
    Document document = m_document;
    document.currentPlan = index;
    apply(std::move(document));
}

void Workspace::stepAlong(Index coordinate)
{
    m_wantedCursor = m_cursor + 1;
    intervene({Intervention::Kind::StepAlong, m_cursor, coordinate}, tr("Choose the next coordinate"));
}

void Workspace::finishExactly()
{
    m_wantedCursor.reset();
    intervene({Intervention::Kind::FinishExactly, m_cursor, 0}, tr("Finish exactly"));
}

void Workspace::intervene(Intervention intervention, const QString &description)
{
    m_player.setPlaying(false);
    Document document = m_document;
    std::vector<Intervention> &list = document.plans[currentPlan()].interventions;
    std::erase_if(list, [this](const Intervention &other) { return other.afterStep >= m_cursor; });
    list.push_back(intervention);
    commit(std::move(document), description);
    if (!m_runner.behind())
        placeCursor(); // The plan held this already.
}

void Workspace::commit(Document document, const QString &description, bool continuesTyping)
{
    if (document == m_document)
        return;
    if (m_gesture)
        apply(std::move(document));
    else
        m_undoStack.push(new Edit(*this, m_document, std::move(document), description, continuesTyping));
}

void Workspace::apply(Document document)
{
    const Document old = std::exchange(m_document, std::move(document));
    const bool newProblem = old.problem != problem();
    const bool newPlans = old.plans != plans() || old.currentPlan != currentPlan();
    if (newProblem || newPlans)
        m_runner.request(problem(), plans(), currentPlan(), inGesture());
    if (newProblem || old.text != text())
        emit problemChanged();
    if (newPlans)
        emit plansChanged();
    if (old.notes != notes())
        emit notesChanged();
}

void Workspace::followRuns(bool newModel)
{
    m_cursor = std::min(m_wantedCursor.value_or(lastPosition()), lastPosition());
    m_iterate.reset();
    m_step.reset();
    const std::vector<Index> oldSelection = m_selection;
    const std::optional<Index> oldHovered = m_hovered;
    keepHighlightInModel();
    if (newModel)
        emit modelChanged();
    emit runsChanged();
    emit cursorMoved();
    if (oldSelection != m_selection || oldHovered != m_hovered)
        emit highlightChanged();
}

void Workspace::setCursor(std::int64_t position)
{
    m_wantedCursor = std::max<std::int64_t>(position, 0);
    if (m_runner.behind()) // The position is meant for the run that is to come.
        return;
    if (position >= lastPosition() && lastPosition() > 0 && run()->state == RunState::Finished)
        m_wantedCursor.reset();
    else if (position > lastPosition())
        m_runner.extendTo(position);
    placeCursor();
}

void Workspace::moveCursorToEnd()
{
    m_wantedCursor.reset();
    placeCursor();
}

void Workspace::placeCursor()
{
    const std::int64_t position = std::min(m_wantedCursor.value_or(lastPosition()), lastPosition());
    if (std::exchange(m_cursor, position) == position)
        return;
    m_iterate.reset();
    m_step.reset();
    emit cursorMoved();
}

const Iterate *Workspace::iterate() const
{
    if (!run() || !run()->recording.model->dual)
        return nullptr;
    if (!m_iterate)
        m_iterate = run()->recording.at(m_cursor);
    return &*m_iterate;
}

std::optional<Step> Workspace::step() const
{
    if (!m_step && m_cursor > 0)
        m_step = run()->recording.trace.step(m_cursor);
    return m_step;
}

void Workspace::select(std::vector<Index> constraints)
{
    const std::vector<Index> old = m_selection;
    m_wantedSelection = std::move(constraints);
    keepHighlightInModel();
    if (old != m_selection)
        emit highlightChanged();
}

void Workspace::hover(std::optional<Index> constraint)
{
    const std::optional<Index> old = std::exchange(m_hovered, constraint);
    keepHighlightInModel();
    if (old != m_hovered)
        emit highlightChanged();
}

void Workspace::keepHighlightInModel()
{
    const Index count = model() ? std::ssize(model()->constraints) : 0;
    const auto outside = [count](Index constraint) { return constraint < 0 || constraint >= count; };
    m_selection = m_wantedSelection;
    std::erase_if(m_selection, outside);
    if (!m_runner.behind())
        m_wantedSelection = m_selection;
    if (m_hovered && outside(*m_hovered))
        m_hovered.reset();
}

bool Workspace::isLit(Index constraint) const
{
    return m_hovered == constraint || std::ranges::find(m_selection, constraint) != m_selection.end();
}

void Workspace::setTheme(const Theme &theme)
{
    if (std::exchange(m_theme, theme) != theme)
        emit themeChanged();
}

void Workspace::setFractions(bool fractions)
{
    if (std::exchange(m_fractions, fractions) != fractions)
        emit fractionsChanged();
}

void Workspace::setViewState(const QString &key, const QJsonObject &state)
{
    if (viewState(key) == state)
        return;
    if (state.isEmpty())
        m_views.remove(key);
    else
        m_views[key] = state;
    emit viewStateChanged(key);
}

void Workspace::setViewEntry(const QString &key, const QString &name, const QJsonValue &value)
{
    QJsonObject state = viewState(key);
    state.insert(name, value);
    setViewState(key, state);
}

} // namespace qpx
