#include "ui/panels/timeline/event_actions.h"

#include "core/analysis/steps/events.h"
#include "ui/style/math_text.h"

#include <QInputDialog>
#include <QPointer>

#include <cmath>

namespace qpx {
namespace {

constexpr const char *eventStateKey = "events";
constexpr double usualErrorThreshold = 1e-3;

/// Lives as long as the window, and keeps its choices in the session.
class EventActions : public QObject
{
public:
    EventActions(QMenu &parentMenu, Workspace &workspace, QWidget &window)
        : QObject(&window)
        , m_workspace(workspace)
        , m_window(window)
    {
        QMenu &menu = *parentMenu.addMenu(tr("&Events"));
        menu.setToolTipsVisible(true);
        QAction *next = menu.addAction(tr("&Next Change of the Active Set"), QKeySequence("Ctrl+J"), this,
                                       [this] { jump(activeSetFilter(), Direction::Forward); });
        QAction *previous = menu.addAction(tr("&Previous Change of the Active Set"), QKeySequence("Ctrl+Shift+J"), this,
                                           [this] { jump(activeSetFilter(), Direction::Back); });
        m_jumpToError = menu.addAction({}, QKeySequence("Ctrl+K"), this,
                                       [this] { jump({false, {}, m_threshold}, Direction::Forward); });
        menu.addSeparator();
        m_pauseAtChange = addSwitch(menu, "pauseAtChange");
        m_pauseAtChange->setText(tr("Pause Playing at a &Change of the Active Set"));
        m_pauseAtError = addSwitch(menu, "pauseAtError");
        menu.addAction(tr("Set the &Threshold…"), this, [this] { askForThreshold(); });
        for (QAction *action : {next, previous, m_pauseAtChange})
            action->setToolTip(tr("While constraints are selected, only their entries and exits count"));

        readState();
        connect(&workspace, &Workspace::loaded, this, &EventActions::readState);
        workspace.watchViewState(eventStateKey, this, &EventActions::readState);
        connect(&m_job, &Job::failed, &workspace, &Workspace::trouble);
        connect(&workspace, &Workspace::modelChanged, &m_job, &Job::cancel);
        connect(&workspace, &Workspace::plansChanged, &m_job, &Job::cancel);
        workspace.player().setBreakFinder([self = QPointer(this)](std::int64_t from, std::int64_t to) {
            return self ? self->findBreak(from, to) : std::nullopt;
        });
    }

private:
    enum class Direction { Forward, Back };

    QAction *addSwitch(QMenu &menu, const QString &key)
    {
        QAction *action = menu.addAction(QString());
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, key](bool on) {
            m_workspace.setViewEntry(eventStateKey, key, on ? QJsonValue(true) : QJsonValue(QJsonValue::Undefined));
        });
        return action;
    }

    void readState()
    {
        const QJsonObject state = m_workspace.viewState(eventStateKey);
        const double saved = state["threshold"].toDouble();
        m_threshold = saved > 0 ? saved : usualErrorThreshold;
        m_pauseAtChange->setChecked(state["pauseAtChange"].toBool());
        m_pauseAtError->setChecked(state["pauseAtError"].toBool());
        m_jumpToError->setText(tr("Next Step Where the &Error Passes %1").arg(numberText(m_threshold)));
        m_pauseAtError->setText(tr("Pause Playing &Where the Error Passes %1").arg(numberText(m_threshold)));
    }

    void askForThreshold()
    {
        bool accepted = false;
        QString text = QInputDialog::getText(&m_window, tr("Error Threshold"), tr("Watch for ‖x − x*‖ passing:"),
                                             QLineEdit::Normal, QString::number(m_threshold), &accepted);
        if (!accepted)
            return;
        if (const double value = text.replace(u'−', '-').toDouble(); value > 0 && std::isfinite(value))
            m_workspace.setViewEntry(eventStateKey, "threshold", value);
        else
            emit m_workspace.trouble(
                tr("The threshold must be a positive number, such as 1e-6, not \"%1\".").arg(text));
    }

    EventFilter activeSetFilter() const { return {true, m_workspace.selection(), {}}; }

    void jump(const EventFilter &wanted, Direction direction)
    {
        const Run *run = m_workspace.run();
        if (!run)
            return;
        if (wanted.error && !run->recording.model->hasOptimum()) {
            emit m_workspace.notice(tr("There is no optimum to measure the error from."));
            return;
        }
        m_workspace.player().setPlaying(false);
        const auto search = [recording = run->recording, wanted, direction,
                             cursor = m_workspace.cursor()](const std::stop_token &stop) {
            return direction == Direction::Forward ? nextEvent(recording, wanted, cursor, INT64_MAX, stop)
                                                   : previousEvent(recording, wanted, cursor, stop);
        };
        m_job.start(search, [this, wanted, direction](const std::optional<RunEvent> &event) {
            if (event)
                m_workspace.setCursor(event->position);
            emit m_workspace.notice(event ? describe(*event) : absenceText(wanted, direction));
        });
    }

    std::optional<std::int64_t> findBreak(std::int64_t from, std::int64_t to)
    {
        if (!m_pauseAtChange->isChecked() && !m_pauseAtError->isChecked())
            return std::nullopt;
        const EventFilter wanted{m_pauseAtChange->isChecked(), m_workspace.selection(),
                                 m_pauseAtError->isChecked() ? std::optional(m_threshold) : std::nullopt};
        const std::optional<RunEvent> event = nextEvent(m_workspace.run()->recording, wanted, from, to);
        if (!event)
            return std::nullopt;
        emit m_workspace.notice(describe(*event));
        return event->position;
    }

    QString describe(const RunEvent &event) const
    {
        const QString step = countText(event.position);
        const auto name = [&] { return constraintText(*m_workspace.model(), event.constraint); };
        switch (event.kind) {
        case RunEvent::Kind::Enters:
            return tr("Step %1: %2 enters the active set.").arg(step, name());
        case RunEvent::Kind::Leaves:
            return tr("Step %1: %2 leaves the active set.").arg(step, name());
        case RunEvent::Kind::ErrorFalls:
            return tr("Step %1: the error falls below %2.").arg(step, numberText(m_threshold));
        case RunEvent::Kind::ErrorRises:
            return tr("Step %1: the error rises above %2.").arg(step, numberText(m_threshold));
        }
        return {};
    }

    QString absenceText(const EventFilter &wanted, Direction direction) const
    {
        const QString where =
            direction == Direction::Forward ? tr("in the recorded steps after this one") : tr("before this step");
        if (wanted.error)
            return tr("The error does not pass %1 %2.").arg(numberText(m_threshold), where);
        return (wanted.constraints.empty() ? tr("No constraint enters or leaves %1.")
                                           : tr("No selected constraint enters or leaves %1."))
            .arg(where);
    }

    Workspace &m_workspace;
    QWidget &m_window;
    Job m_job;
    double m_threshold = usualErrorThreshold;
    QAction *m_jumpToError, *m_pauseAtChange, *m_pauseAtError;
};

} // namespace

void addEventActions(QMenu &menu, Workspace &workspace, QWidget &window)
{
    new EventActions(menu, workspace, window); // The window owns it.
}

} // namespace qpx
