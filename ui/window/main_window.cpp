#include "ui/window/main_window.h"

#include "ui/editors/clipboard_actions.h"
#include "ui/export/export_actions.h"
#include "ui/import/import_actions.h"
#include "ui/lessons/lesson_actions.h"
#include "ui/manual/manual.h"
#include "ui/panels/timeline/timeline.h"
#include "ui/presentation/presentation.h"
#include "ui/style/icons.h"
#include "ui/window/dock_area.h"
#include "ui/window/run_controls.h"
#include "ui/window/session_files.h"
#include "ui/window/toast.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QToolBar>

namespace qpx {
namespace {

/// Space and the arrows move the cursor from anywhere, but for controls that cannot be worked without them.
bool controlNeedsKey(const QWidget *control, int key)
{
    const bool sideways = key == Qt::Key_Left || key == Qt::Key_Right;
    if (const auto *table = qobject_cast<const QAbstractItemView *>(control))
        return table->selectionBehavior() == QAbstractItemView::SelectItems && (sideways || key == Qt::Key_Space);
    if (qobject_cast<const QAbstractButton *>(control))
        return key == Qt::Key_Space;
    return sideways && qobject_cast<const QTabBar *>(control);
}

QString droppedFile(const QMimeData &data)
{
    return data.urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Workspace &workspace)
    : m_workspace(workspace)
    , m_notices(new NoticeBar(workspace, this))
    , m_docks(new DockArea(workspace, this))
    , m_files(std::make_unique<SessionFiles>(workspace, *m_notices, *this))
{
    auto *centre = new QWidget;
    auto *rows = new QVBoxLayout(centre);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(m_notices);
    rows->addWidget(m_docks, 1);
    rows->addWidget(new Timeline(workspace));
    m_docks->setContentsMargins(4, 0, 4, 0);
    setCentralWidget(centre);
    new Toast(workspace, *centre);

    QToolBar *toolBar = addToolBar(tr("Toolbar"));
    toolBar->setMovable(false);
    toolBar->setIconSize({20, 20});
    toolBar->toggleViewAction()->setVisible(false);
    addFileMenu(*toolBar);
    addEditMenu(*toolBar);
    toolBar->addSeparator();
    new RunControls(workspace, *m_notices, *menuBar()->addMenu(tr("&Run")), *toolBar);
    addViewMenu(*toolBar);
    addLessonActions(*menuBar()->addMenu(tr("&Lessons")), workspace, *this);
    addHelpMenu();

    setAcceptDrops(true);
    resize(1366, 768);
    m_docks->frame("region").view().setFocus();
    connect(m_files.get(), &SessionFiles::nameChanged, this, &MainWindow::showTitle);
    connect(&workspace.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&workspace, &Workspace::themeChanged, this, [this] { applyToApplication(m_workspace.theme()); });
    showTitle();
}

MainWindow::~MainWindow() = default;

void MainWindow::start(const QString &path)
{
    m_started = true;
    m_files->openExample();
    if (!path.isEmpty())
        m_files->open(path);
    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        constexpr QSize roomy(1600, 1000);
        constexpr QSize frame(16, 64); // The real one is not known until the window is on screen.
        resize((screen()->availableSize() - frame).boundedTo(roomy));
        if (size() != roomy)
            setWindowState(Qt::WindowMaximized);
    }
    m_docks->restoreLayout(settings.value("docks").toByteArray());
    show();
    m_files->startRecovery();
}

void MainWindow::showTitle()
{
    setWindowTitle(tr("%1[*] — QP Explorer").arg(m_files->displayName().replace("[*]", "[*][*]")));
    setWindowFilePath(m_files->path());
    setWindowModified(!m_workspace.undoStack().isClean());
}

void MainWindow::addFileMenu(QToolBar &toolBar)
{
    SessionFiles *files = m_files.get();
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New"), QKeySequence::New, this, [this] {
        if (m_files->startNew())
            m_docks->focusView("problem");
    });
    toolBar.addAction(
        menu->addAction(glyphIcon(Glyph::Open), tr("&Open…"), QKeySequence::Open, files, &SessionFiles::chooseAndOpen));
    QMenu *recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, recent, [recent, files] {
        recent->clear();
        for (const QString &path : SessionFiles::recentFiles())
            recent->addAction(QString(path).replace('&', "&&"), files, [files, path] { files->open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    addImportActions(*menu, files->loader(), *this);
    menu->addSeparator();
    toolBar.addAction(
        menu->addAction(glyphIcon(Glyph::Save), tr("&Save"), QKeySequence::Save, files, &SessionFiles::save));
    menu->addAction(tr("Save &As…"), QKeySequence("Ctrl+Shift+S"), files, &SessionFiles::saveAs);
    menu->addAction(tr("Save the &Problem Alone…"), files, &SessionFiles::exportProblem);
    menu->addSeparator();
    addExportActions(*menu->addMenu(tr("&Export")), m_workspace, *this);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::addEditMenu(QToolBar &toolBar)
{
    QMenu *menu = menuBar()->addMenu(tr("&Edit"));
    QAction *undo = m_workspace.undoStack().createUndoAction(this, tr("&Undo"));
    undo->setShortcut(QKeySequence::Undo);
    undo->setIcon(glyphIcon(Glyph::Undo));
    QAction *redo = m_workspace.undoStack().createRedoAction(this, tr("&Redo"));
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    redo->setIcon(glyphIcon(Glyph::Redo));
    menu->addActions({undo, redo});
    toolBar.addActions({undo, redo});
    menu->addSeparator();
    addFocusActions(*menu);
    menu->addSeparator();
    menu->addAction(tr("Paste a &Whole Problem"), QKeySequence("Ctrl+Shift+V"), this,
                    [this] { m_files->pasteProblem(QApplication::clipboard()->text()); });
    addCopyAsActions(*menu, m_workspace, *this);
}

void MainWindow::addViewMenu(QToolBar &toolBar)
{
    QMenu *menu = menuBar()->addMenu(tr("&View"));
    QMenu *views = menu->addMenu(tr("&Show"));
    int number = 0;
    for (const ViewKind &kind : viewKinds()) {
        QAction *action = views->addAction(kind.translatedTitle(), this, [this, key = QString(kind.key)] {
            emit m_workspace.viewRequested(key);
            m_docks->focusView(key);
        });
        const QString keys = "1234567890-=";
        action->setShortcut(QKeySequence("Alt+" + keys.mid(number++, 1)));
    }
    addViewsOwnActions(*menu);
    menu->addSeparator();

    const auto addSwitch = [this, menu](const QString &text, auto changed, auto read, auto write) {
        QAction *action = menu->addAction(text, this, write);
        action->setCheckable(true);
        action->setChecked(read());
        connect(&m_workspace, changed, action, [action, read] { action->setChecked(read()); });
        return action;
    };
    QAction *fractions = addSwitch(
        tr("E&xact Fractions"), &Workspace::fractionsChanged, [this] { return m_workspace.fractions(); },
        [this](bool on) { m_workspace.setFractions(on); });
    fractions->setShortcut(QKeySequence("Ctrl+/"));
    fractions->setIconText(tr("Fractions"));
    fractions->setToolTip(tr("Show exact fractions where they are short, or else decimals (Ctrl+/)"));
    addSwitch(
        tr("Dar&k Theme"), &Workspace::themeChanged, [this] { return m_workspace.theme().dark; },
        [this](bool dark) {
            m_workspace.setTheme(dark ? Theme::night() : Theme::light());
            Theme::prefer(m_workspace.theme());
        });
    QAction *presentation = menu->addAction(glyphIcon(Glyph::Present), tr("&Present"), QKeySequence("F5"), this,
                                            [this] { present(m_workspace, *this); });
    presentation->setToolTip(tr("Present on the full screen (F5)"));
    menu->addSeparator();
    menu->addAction(tr("&Enlarge This Panel, or Show All"), QKeySequence("F11"), m_docks, &DockArea::toggleEnlarged);
    menu->addAction(tr("&Arrange Panels"), m_docks, &DockArea::setArranging)->setCheckable(true);
    menu->addAction(tr("&Reset Panels"), m_docks, &DockArea::resetLayout);

    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar.addWidget(gap);
    toolBar.addActions({fractions, presentation});
}

void MainWindow::addViewsOwnActions(QMenu &menu)
{
    for (const ViewKind &kind : viewKinds()) {
        const QList<QAction *> own = m_docks->frame(kind.key).view().actions();
        if (!own.isEmpty())
            menu.addMenu(kind.translatedTitle())->addActions(own);
    }
}

void MainWindow::addHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Manual"), QKeySequence("F1"), this, [this] { showManual(*this); });
    menu->addAction(tr("&About QP Explorer"), this, [this] {
        QMessageBox::about(
            this, tr("About QP Explorer"),
            tr("QP Explorer %1\n\nWatch a quadratic program being solved, and see why the solver behaves "
               "as it does.\n\nFree software under the GNU General Public License, version 3 or later.")
                .arg(QCoreApplication::applicationVersion()));
    });
}

bool MainWindow::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride
        && controlNeedsKey(focusWidget(), static_cast<QKeyEvent *>(event)->key())) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_files->mayDiscard()) {
        event->ignore();
        return;
    }
    m_workspace.undoStack().setClean(); // What was let go is not offered back.
    m_workspace.player().setPlaying(false);
    m_workspace.runner().cancel();
    if (m_started) {
        QSettings settings;
        settings.setValue("geometry", saveGeometry());
        settings.setValue("docks", m_docks->saveLayout());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    m_files->open(droppedFile(*event->mimeData()));
    event->acceptProposedAction();
}

} // namespace qpx
