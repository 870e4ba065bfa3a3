#include "ui/presentation/presentation.h"

#include "ui/lessons/page_view.h"
#include "ui/lessons/pages.h"
#include "ui/panels/derivation/price_plot.h"
#include "ui/panels/steps/step_sentence.h"
#include "ui/plots/step/step_plot.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"
#include "ui/window/views.h"

#include <QGridLayout>
#include <QScreen>
#include <QShortcut>
#include <QToolBar>

#include <algorithm>

namespace qpx {
namespace {

/// In the order of the digit keys, from 0.
const QStringList &stageKeys()
{
    static const QStringList keys{"",           "region", "dual",    "convergence", "step",
                                  "derivation", "price",  "heatmap", "diagnosis",   "runs"};
    return keys;
}

/// The height of a screen on which the ordinary type would be large enough for the back row.
constexpr double slideHeight = 500;
constexpr double zoomPerKey = 1.1;

QWidget *makeStageView(const QString &key, Workspace &workspace, QWidget *parent)
{
    if (key == "step") // Its sentence is always on show, so the panel is reduced to its plot.
        return new StepPlot(workspace, parent);
    if (key == "price")
        return new PricePlot(workspace, parent);
    return viewKind(key)->create(workspace, parent);
}

} // namespace

Presentation::Presentation(Workspace &workspace, QWidget *parent)
    : QWidget(parent, Qt::Window)
    , m_workspace(workspace)
    , m_fractions(workspace)
    , m_ownScale(workspace.theme().scale)
    , m_content(new QWidget)
    , m_stage(new QGridLayout)
    , m_page(new PageView(workspace))
    , m_sentence(new PlainLabel(tr("This step")))
    , m_place(new PlainLabel(tr("Place in the run")))
    , m_keys(new PlainLabel(tr("Keys")))
{
    setWindowTitle(tr("Presentation"));
    setAutoFillBackground(true);
    m_keys->setText(tr("← → step   PgUp PgDn page   ↑ ↓ or 0–9 view   Space play   L lesson   B blank   Esc leave"));
    m_keys->setWordWrap(false);
    m_keys->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_keys->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_place->setWordWrap(false);

    auto *upper = new QHBoxLayout;
    m_page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    upper->addWidget(m_page, 3);
    upper->addLayout(m_stage, 7);
    auto *footer = new QHBoxLayout;
    footer->addWidget(m_place);
    footer->addWidget(m_keys, 1);
    auto *column = new QVBoxLayout(m_content);
    column->setContentsMargins(16, 10, 16, 8);
    column->addLayout(upper, 1);
    column->addWidget(m_sentence);
    column->addLayout(footer);
    auto *whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSizeConstraint(QLayout::SetNoConstraint);
    whole->addWidget(m_content);

    addKeys();
    for (const auto changed : {&Workspace::cursorMoved, &Workspace::fractionsChanged, &Workspace::notesChanged})
        connect(&workspace, changed, this, &Presentation::showWords);
    connect(&workspace, &Workspace::viewStateChanged, this, &Presentation::showWords);
    connect(&workspace, &Workspace::themeChanged, this, &Presentation::applyTheme);
    connect(&workspace, &Workspace::viewRequested, this, [this](const QString &key) {
        if (isPageView(key))
            showAsked(key);
    });
    showAsked(viewInUse(workspace));
    applyTheme();
    showWords();
}

void Presentation::addKeys()
{
    const auto bind = [this](const QList<QKeySequence> &keys, const std::function<void()> &action) {
        auto *shortcut = new QShortcut(this);
        shortcut->setKeys(keys);
        connect(shortcut, &QShortcut::activated, this, action);
    };
    const auto zoomBy = [this](double factor) {
        m_zoom = std::clamp(m_zoom * factor, 0.6, 1.6);
        applyScale();
    };
    Player *player = &m_workspace.player();
    bind({Qt::Key_Right}, [player] { player->stepForward(); });
    bind({Qt::Key_Left}, [player] { player->stepBack(); });
    bind({Qt::SHIFT | Qt::Key_Right}, [player] { player->sweepForward(); });
    bind({Qt::SHIFT | Qt::Key_Left}, [player] { player->sweepBack(); });
    bind({Qt::Key_Home, Qt::CTRL | Qt::Key_Home}, [player] { player->toStart(); });
    bind({Qt::Key_End, Qt::CTRL | Qt::Key_End}, [player] { player->toEnd(); });
    bind({Qt::Key_Space}, [player] { player->setPlaying(!player->playing()); });
    bind({Qt::Key_PageDown}, [this] { clickForward(); });
    bind({Qt::Key_PageUp}, [this] { clickBack(); });
    bind({Qt::Key_Down}, [this] { cycleStage(1); });
    bind({Qt::Key_Up}, [this] { cycleStage(-1); });
    for (int digit = 0; digit < stageKeys().size(); ++digit)
        bind({QKeySequence(Qt::Key_0 + digit)}, [this, digit] { showOnStage(stageKeys()[digit]); });
    bind({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, [zoomBy] { zoomBy(zoomPerKey); });
    bind({Qt::CTRL | Qt::Key_Minus}, [zoomBy] { zoomBy(1 / zoomPerKey); });
    bind({Qt::Key_F}, [this] { m_workspace.setFractions(!m_workspace.fractions()); });
    bind({Qt::Key_L}, [this] {
        m_wantsLesson = !m_wantsLesson;
        showWords();
    });
    // A clicker's blank button sends one of these.
    bind({Qt::Key_B, Qt::Key_Period}, [this] { m_content->setVisible(m_content->isHidden()); });
    bind({Qt::Key_Escape}, [this] { close(); });
}

/// A page on the derivation that selects one constraint is about its price.
void Presentation::showAsked(const QString &key)
{
    const Page *page = currentPage(m_workspace);
    const bool aboutAPrice =
        key == "derivation" && page && page->view == key && page->selection && page->selection->size() == 1;
    showOnStage(aboutAPrice ? "price" : key);
}

void Presentation::showOnStage(const QString &key)
{
    m_stageKey = key;
    const QStringList shown = key.isEmpty() ? stageKeys().mid(1, 3) : QStringList{key};
    for (const QString &wanted : shown) {
        QWidget *&view = m_views[wanted];
        if (view)
            continue;
        view = makeStageView(wanted, m_workspace, m_content);
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        view->setFont(m_workspace.theme().font());
        for (QToolBar *controls : view->findChildren<QToolBar *>())
            controls->setFixedHeight(0);
    }
    for (const auto &[viewKey, view] : m_views) {
        m_stage->removeWidget(view);
        view->setVisible(shown.contains(viewKey));
    }
    m_stage->addWidget(m_views[shown[0]], 0, 0, 2, key.isEmpty() ? 1 : 2);
    for (int row = 0; row + 1 < shown.size(); ++row)
        m_stage->addWidget(m_views[shown[row + 1]], row, 1);
    m_stage->setColumnStretch(0, 4);
    m_stage->setColumnStretch(1, 3);
}

void Presentation::cycleStage(int by)
{
    const qsizetype count = stageKeys().size();
    showOnStage(stageKeys()[(std::max<qsizetype>(0, stageKeys().indexOf(m_stageKey)) + by + count) % count]);
}

/// One button walks through a whole lesson: a page, its answer, the next page. Without a lesson it steps.
void Presentation::clickForward()
{
    const Page *page = m_wantsLesson ? currentPage(m_workspace) : nullptr;
    if (m_content->isHidden())
        m_content->show();
    else if (!page)
        m_workspace.player().stepForward();
    else if (!page->answer.isEmpty() && !isAnswerShown(m_workspace))
        showAnswer(m_workspace, true);
    else
        turnToPage(m_workspace, pageIndex(m_workspace) + 1);
}

void Presentation::clickBack()
{
    if (m_content->isHidden())
        m_content->show();
    else if (!m_wantsLesson || !currentPage(m_workspace))
        m_workspace.player().stepBack();
    else if (isAnswerShown(m_workspace))
        showAnswer(m_workspace, false);
    else
        turnToPage(m_workspace, pageIndex(m_workspace) - 1);
}

void Presentation::showWords()
{
    const bool hasLesson = m_wantsLesson && pageCount(m_workspace) > 0;
    m_page->setVisible(hasLesson);
    m_sentence->setText(stepSentence(m_workspace, m_fractions));
    QStringList place{methodText(m_workspace.plan().options.method),
                      tr("step %1 of %2").arg(countText(m_workspace.cursor()), countText(m_workspace.lastPosition()))};
    if (hasLesson)
        place << tr("page %1 of %2").arg(pageIndex(m_workspace) + 1).arg(pageCount(m_workspace));
    m_place->setText(place.join("  ·  "));
}

void Presentation::applyScale()
{
    Theme theme = m_workspace.theme();
    theme.scale = m_closed ? m_ownScale : m_zoom * std::max(1.25, height() / slideHeight);
    m_workspace.setTheme(theme);
}

void Presentation::applyTheme()
{
    const Theme &theme = m_workspace.theme();
    QPalette colours = palette();
    colours.setColor(QPalette::Window, theme.background);
    colours.setColor(QPalette::WindowText, theme.ink);
    setPalette(colours);
    setInk(*m_place, theme.muted);
    setInk(*m_keys, theme.muted);
    m_place->setFont(theme.font(0.85));
    m_keys->setFont(theme.font(0.65));
    m_sentence->setFont(theme.font(1.1));
    // Two lines always, so that the plots hold still from step to step.
    m_sentence->setFixedHeight(2 * m_sentence->fontMetrics().lineSpacing() + 4);
    for (const auto &[key, view] : m_views)
        view->setFont(theme.font());
}

void Presentation::resizeEvent(QResizeEvent * /*event*/)
{
    applyScale();
}

void Presentation::closeEvent(QCloseEvent * /*event*/)
{
    m_closed = true;
    applyScale();
}

void present(Workspace &workspace, QWidget &window)
{
    const QList<Presentation *> open = window.findChildren<Presentation *>();
    const auto found = std::ranges::find_if(open, &QWidget::isVisible);
    Presentation *presentation = found != open.end() ? *found : new Presentation(workspace, &window);
    presentation->setAttribute(Qt::WA_DeleteOnClose);
    presentation->setGeometry(window.screen()->geometry());
    presentation->showFullScreen();
    presentation->activateWindow();
}

} // namespace qpx
