#include "ui/window/run_controls.h"

#include "ui/editors/options_editor.h"
#include "ui/panels/timeline/event_actions.h"
#include "ui/style/icons.h"
#include "ui/style/math_text.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>

#include <array>

namespace qpx {
namespace {

/// Steps a second.
constexpr std::array<double, 14> offeredSpeeds{0.5, 1, 2, 3, 5, 10, 20, 50, 100, 300, 1e3, 3e3, 1e4, 1e5};
constexpr int megabyteBits = 20;

QLabel *toolBarCaption(const QString &text)
{
    auto *label = new QLabel(text);
    label->setContentsMargins(6, 0, 4, 0);
    return label;
}

} // namespace

RunControls::RunControls(Workspace &workspace, NoticeBar &notices, QMenu &menu, QToolBar &toolBar)
    : QObject(&menu)
    , m_workspace(workspace)
    , m_notices(notices)
{
    addMethodControls(menu, toolBar);
    menu.addSeparator();
    toolBar.addSeparator();
    addCursorControls(menu, toolBar);
    addSpeedControls(menu, toolBar);
    menu.addSeparator();
    addEventActions(menu, workspace, *toolBar.window());
    menu.addSeparator();
    addSolverControls(menu);

    connect(&workspace, &Workspace::runsChanged, this, &RunControls::announceFullRecord);
}

void RunControls::addMethodControls(QMenu &menu, QToolBar &toolBar)
{
    auto *box = new QComboBox;
    box->setObjectName("method");
    box->setAccessibleName(tr("Method"));
    box->setFocusPolicy(Qt::TabFocus);
    QMenu *methods = menu.addMenu(tr("&Method"));
    auto *group = new QActionGroup(this);
    for (const MethodKind method : allMethods) {
        box->addItem(methodText(method));
        group->addAction(methods->addAction(methodText(method), this, [this, method] { setMethod(method); }))
            ->setCheckable(true);
    }
    connect(box, &QComboBox::activated, this, [this](int index) { setMethod(allMethods[index]); });
    const auto follow = [this, box, group] {
        const auto index = std::ranges::find(allMethods, m_workspace.plan().options.method) - allMethods.begin();
        box->setCurrentIndex(static_cast<int>(index));
        group->actions().at(index)->setChecked(true);
    };
    connect(&m_workspace, &Workspace::plansChanged, box, follow);
    follow();

    auto *button = new QToolButton;
    button->setObjectName("options");
    button->setText(tr("Options"));
    button->setIcon(glyphIcon(Glyph::Options));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto *editor = new OptionsEditor(m_workspace, button);
    editor->setWindowFlags(Qt::Popup);
    editor->setAttribute(Qt::WA_NoMouseReplay);
    const auto popUp = [button, editor] {
        editor->adjustSize();
        editor->move(button->mapToGlobal(button->rect().bottomLeft()));
        editor->show();
    };
    connect(button, &QToolButton::clicked, this, popUp);
    menu.addAction(tr("&Options…"), QKeySequence("Ctrl+,"), this, popUp);

    toolBar.addWidget(toolBarCaption(tr("Method")));
    toolBar.addWidget(box);
    toolBar.addWidget(button);
}

void RunControls::setMethod(MethodKind method)
{
    Options options = m_workspace.plan().options;
    options.method = method;
    m_workspace.setOptions(options);
}

void RunControls::addCursorControls(QMenu &menu, QToolBar &toolBar)
{
    Player *player = &m_workspace.player();
    const auto add = [&](const QString &text, const char *keys, auto slot, std::optional<Glyph> glyph) {
        QAction *action = menu.addAction(text, QKeySequence(keys), player, slot);
        action->setToolTip(QString("%1 (%2)").arg(action->iconText(), keys));
        if (glyph) {
            action->setIcon(glyphIcon(*glyph));
            toolBar.addAction(action);
        }
        return action;
    };
    add(tr("&Reset to the Start"), "Ctrl+Home", &Player::toStart, Glyph::Start);
    add(tr("Back One Sweep"), "Shift+Left", &Player::sweepBack, {});
    add(tr("&Back One Step"), "Left", &Player::stepBack, Glyph::Back);
    QAction *play = add(tr("&Play"), "Space", [player] { player->setPlaying(!player->playing()); }, Glyph::Play);
    add(tr("One &Step"), "Right", &Player::stepForward, Glyph::Forward);
    add(tr("One S&weep"), "Shift+Right", &Player::sweepForward, Glyph::Sweep);
    add(tr("Go to the &End"), "Ctrl+End", &Player::toEnd, Glyph::End);
    play->setToolTip(tr("Play or pause (Space)"));
    connect(player, &Player::changed, play, [player, play] {
        play->setText(player->playing() ? tr("&Pause") : tr("&Play"));
        play->setIcon(glyphIcon(player->playing() ? Glyph::Pause : Glyph::Play));
    });
}

void RunControls::addSpeedControls(QMenu &menu, QToolBar &toolBar)
{
    Player *player = &m_workspace.player();
    auto *slider = new QSlider(Qt::Horizontal);
    slider->setAccessibleName(tr("Playing speed"));
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setRange(0, offeredSpeeds.size() - 1);
    slider->setPageStep(1);
    slider->setFixedWidth(96);
    QLabel *caption = toolBarCaption(tr("%1 steps/s").arg(numberText(offeredSpeeds.back())));
    caption->setMinimumWidth(caption->sizeHint().width());
    toolBar.addWidget(toolBarCaption(tr("Speed")));
    toolBar.addWidget(slider);
    toolBar.addWidget(caption);

    menu.addSeparator();
    menu.addAction(tr("&Faster"), QKeySequence("]"), slider, [slider] { slider->setValue(slider->value() + 1); });
    menu.addAction(tr("S&lower"), QKeySequence("["), slider, [slider] { slider->setValue(slider->value() - 1); });
    QAction *skip = menu.addAction(tr("S&kip Idle Steps"), player, &Player::setSkipsIdle);
    skip->setCheckable(true);
    auto *skipBox = new QCheckBox(tr("Skip idle steps"));
    skipBox->setToolTip(tr("Pass over the steps that move nothing"));
    skipBox->setFocusPolicy(Qt::TabFocus);
    connect(skipBox, &QCheckBox::clicked, player, &Player::setSkipsIdle);
    toolBar.addWidget(skipBox);

    const auto follow = [player, slider, caption, skip, skipBox] {
        const QSignalBlocker blocker(slider);
        slider->setValue(
            static_cast<int>(std::ranges::lower_bound(offeredSpeeds, player->speed()) - offeredSpeeds.begin()));
        caption->setText(player->speed() == 1 ? tr("1 step/s") : tr("%1 steps/s").arg(numberText(player->speed())));
        skip->setChecked(player->skipsIdle());
        skipBox->setChecked(player->skipsIdle());
    };
    connect(player, &Player::changed, slider, follow);
    follow();
    connect(slider, &QSlider::valueChanged, player, [player](int index) { player->setSpeed(offeredSpeeds[index]); });
}

void RunControls::addSolverControls(QMenu &menu)
{
    Runner *runner = &m_workspace.runner();
    QAction *solve = menu.addAction(tr("Sol&ve to the End"), QKeySequence("Ctrl+R"), this, [this, runner] {
        runner->resume();
        m_workspace.player().toEnd();
    });
    QAction *pause = menu.addAction(tr("P&ause the Solver"), QKeySequence("Ctrl+Shift+R"), runner, &Runner::pause);
    QAction *cancel = menu.addAction(tr("&Cancel the Solver"), QKeySequence("Ctrl+."), runner, &Runner::cancel);
    menu.addAction(tr("Solve Again, Step by Step"), this, [this, runner] {
        runner->rewind();
        m_workspace.player().toStart();
    });
    QAction *finish =
        menu.addAction(tr("Finish E&xactly"), QKeySequence("Ctrl+Shift+E"), &m_workspace, &Workspace::finishExactly);
    menu.addAction(tr("Memory for the Record…"), this, [this, &menu] { askRecordBudget(menu.parentWidget()); });

    const auto follow = [this, runner, solve, pause, cancel, finish] {
        const Run *run = m_workspace.run();
        solve->setEnabled(!runner->running());
        pause->setEnabled(runner->running());
        cancel->setEnabled(runner->working()
                           || (run && run->state != RunState::Finished && run->state != RunState::Cancelled));
        finish->setEnabled(run && run->recording.model->dual);
    };
    connect(runner, &Runner::activityChanged, this, follow);
    follow();
}

void RunControls::askRecordBudget(QWidget *parent)
{
    constexpr int mostMegabytes = 32'768;
    bool accepted = false;
    const int megabytes = QInputDialog::getInt(
        parent, tr("Memory for the record"), tr("Each run that starts from now on may record up to (MB):"),
        static_cast<int>(m_workspace.runner().recordBudget() >> megabyteBits), 1, mostMegabytes, 64, &accepted);
    if (accepted)
        m_workspace.runner().setRecordBudget(static_cast<std::size_t>(megabytes) << megabyteBits);
}

void RunControls::announceFullRecord()
{
    const bool full = m_workspace.run()->state == RunState::RecordFull;
    if (std::exchange(m_recordFull, full) == full)
        return;
    if (!full)
        return m_notices.withdraw(NoticeBar::Topic::Record);
    m_notices.post(NoticeBar::Topic::Record, NoticeBar::Tone::Warning,
                   tr("The run is paused: after %1 steps its record has filled its %2 MB. It can go on without "
                      "recording further steps.")
                       .arg(countText(m_workspace.lastPosition()))
                       .arg(m_workspace.runner().recordBudget() >> megabyteBits),
                   {{tr("Go on unrecorded"), [this] { m_workspace.runner().resume(); }}});
}

} // namespace qpx
