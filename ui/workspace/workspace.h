#pragma once

#include "core/formats/session.h"
#include "ui/style/theme.h"
#include "ui/workspace/document.h"
#include "ui/workspace/player.h"
#include "ui/workspace/runner.h"

#include <QUndoStack>

namespace qpx {

/// The open session: the problem, its runs, the step cursor and the selection. Views read it and subscribe to it,
/// and never talk to one another.
///
/// Editors show problem(), which changes at once. Plots and panels show model() and runs(), which follow from the
/// worker and always agree with each other, with the cursor and with the selection.
class Workspace : public QObject
{
    Q_OBJECT

public:
    /// What a new workspace holds.
    static constexpr const char *blankText = "minimize (x1 - 1)^2 + (x2 - 1)^2\nsubject to\n  x1 + x2 <= 1\n";

    explicit Workspace(QObject *parent = nullptr);
    ~Workspace() override;

    /// Replaces everything, and forgets the undo history.
    void load(const Session &session);
    Session session() const;
    /// What the views show at this moment, as a workspace that solves nothing: its runs stay as long as they are now.
    /// Throws InputError before the worker's first answer.
    std::unique_ptr<Workspace> snapshot() const;
    /// Runs the event loop until no run or Job is at work. For commands and tests; the window never waits.
    void settle();

    // The problem as written. Each edit is undoable and starts the runs again.

    /// The last valid problem. Never null.
    const std::shared_ptr<const Problem> &problem() const { return m_document.problem; }
    /// Absent where the problem is too large to print.
    const std::optional<QString> &text() const { return m_document.text; }
    /// What is wrong with the text. While there is a fault, all but the text is out of date.
    const std::optional<InputError> &fault() const { return m_document.fault; }
    /// What had to be assumed in reading the text.
    const QStringList &textNotes() const { return m_document.textNotes; }
    /// Edits that continue a run of typing make one undo step.
    void editText(const QString &text, bool continuesTyping = false);
    /// The text follows, keeping the user's comments and names. Throws InputError for an invalid problem.
    void editProblem(Problem problem, const QString &description);
    const Notes &notes() const { return m_document.notes; }
    void editNotes(Notes notes, const QString &description, bool continuesTyping = false);

    /// Edits between begin and end make one undo step; abandoning takes them back.
    void beginGesture(const QString &description);
    void endGesture();
    void abandonGesture();
    bool inGesture() const { return m_gesture.has_value(); }
    QUndoStack &undoStack() { return m_undoStack; }

    // The runs as asked for. There is always one. Each change but the choice of the current one is undoable.

    const std::vector<Plan> &plans() const { return m_document.plans; }
    int currentPlan() const { return m_document.currentPlan; }
    const Plan &plan() const { return plans()[currentPlan()]; }
    /// Changes the current run's options, and drops its interventions. Throws InputError for invalid ones.
    void setOptions(const Options &options);
    /// Keeps the runs that there are, and makes a new one current.
    void addRun(Plan plan);
    void removeRun(int index);
    void selectRun(int index);
    /// Takes this coordinate next, from the cursor. The run then goes on by itself, and the cursor shows that step.
    void stepAlong(Index coordinate);
    /// Goes on from the cursor with the active-set method.
    void finishExactly();

    // The runs as computed.

    /// Null until the worker's first answer.
    const std::shared_ptr<const Model> &model() const { return m_runner.model(); }
    /// Empty until the worker's first answer.
    const std::vector<Run> &runs() const { return m_runner.runs(); }
    /// The run that the cursor walks, or null.
    const Run *run() const { return m_runner.current(); }
    /// Pausing, resuming and cancelling.
    Runner &runner() { return m_runner; }
    const Runner &runner() const { return m_runner; }

    // The cursor is a position in the current run's trace. At the end, it follows the run as that grows.

    std::int64_t cursor() const { return m_cursor; }
    std::int64_t lastPosition() const { return run() ? run()->recording.trace.size() : 0; }
    /// At the end of a finished run.
    bool cursorIsAtAnswer() const { return run() && run()->recording.finished && m_cursor == lastPosition(); }
    /// A position past the end of a paused run asks the worker for more.
    void setCursor(std::int64_t position);
    void moveCursorToEnd();
    /// The point at the cursor; null where there is no dual.
    const Iterate *iterate() const;
    /// The step that led to the cursor; absent at position 0.
    std::optional<Step> step() const;
    /// Stepping and playing.
    Player &player() { return m_player; }

    // Constraints, by their index in the model.

    const std::vector<Index> &selection() const { return m_selection; }
    void select(std::vector<Index> constraints);
    std::optional<Index> hovered() const { return m_hovered; }
    void hover(std::optional<Index> constraint);
    /// Selected or hovered.
    bool isLit(Index constraint) const;

    // How things are shown.

    const Theme &theme() const { return m_theme; }
    void setTheme(const Theme &theme);
    /// Whether exact fractions are preferred to decimals.
    bool fractions() const { return m_fractions; }
    void setFractions(bool fractions);
    /// What a view wants back when the session is opened again. Empty means its defaults.
    QJsonObject viewState(const QString &key) const { return m_views.value(key).toObject(); }
    void setViewState(const QString &key, const QJsonObject &state);
    /// Changes one entry of a view's state. An undefined value removes it.
    void setViewEntry(const QString &key, const QString &name, const QJsonValue &value);
    /// Calls `slot` on the view whenever that state changes.
    template <typename View>
    void watchViewState(const QString &key, View *view, std::type_identity_t<void (View::*)()> slot)
    {
        connect(this, &Workspace::viewStateChanged, view, [key, view, slot](const QString &changed) {
            if (changed == key)
                (view->*slot)();
        });
    }

signals:
    /// Another session has been loaded: views read their state again, and frame the next model afresh.
    void loaded();
    /// problem(), text() or fault() changed.
    void problemChanged();
    void plansChanged();
    void notesChanged();
    /// Another model; runsChanged() and cursorMoved() follow.
    void modelChanged();
    /// A run grew, ended, paused, came or went, or another became current; cursorMoved() follows.
    void runsChanged();
    void cursorMoved();
    /// The selection or the hovered constraint.
    void highlightChanged();
    void gestureEnded();
    void themeChanged();
    void fractionsChanged();
    void viewStateChanged(const QString &key);

    // Anyone may emit these; the window obeys.
    void viewRequested(const QString &key);
    void openRequested(const QString &path);
    void notice(const QString &message);
    void trouble(const QString &message);

private:
    struct Gesture {
        QString description;
        Document start;
    };

    class Edit;

    Workspace(Document document, QObject *parent);

    void commit(Document document, const QString &description, bool continuesTyping = false);
    void apply(Document document);
    void intervene(Intervention intervention, const QString &description);
    void followRuns(bool newModel);
    void placeCursor();
    void keepHighlightInModel();

    Document m_document;
    QUndoStack m_undoStack;
    std::optional<Gesture> m_gesture;
    Runner m_runner;
    Player m_player{*this};

    std::int64_t m_cursor = 0;
    std::optional<std::int64_t> m_wantedCursor; ///< Absent: the end, wherever that comes to be.
    // Found when first asked for, since several views ask.
    mutable std::optional<Iterate> m_iterate;
    mutable std::optional<Step> m_step;

    std::vector<Index> m_selection;
    std::vector<Index> m_wantedSelection; ///< May be meant for a model that is still to come.
    std::optional<Index> m_hovered;
    Theme m_theme = Theme::light();
    bool m_fractions = true;
    QJsonObject m_views;
};

} // namespace qpx
