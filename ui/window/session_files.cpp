#include "ui/window/session_files.h"

#include "core/formats/algebra/algebra.h"
#include "core/formats/atomic_write.h"
#include "core/formats/writing.h"
#include "ui/style/file_dialogs.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace qpx {
namespace {

constexpr const char *recentFilesKey = "recentFiles";
constexpr const char *workedExamplePath = ":/examples/worked_example.qp";

bool isBuiltIn(const QString &path)
{
    return path.startsWith(":/");
}

void rememberRecentFile(const QString &path)
{
    constexpr qsizetype mostRecentFiles = 10;
    QStringList files = SessionFiles::recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentFilesKey, files.mid(0, mostRecentFiles));
    rememberFolderOf(path);
}

} // namespace

SessionFiles::SessionFiles(Workspace &workspace, NoticeBar &notices, QWidget &window)
    : m_workspace(workspace)
    , m_notices(notices)
    , m_window(window)
    , m_loader(workspace, window)
    , m_recovery(workspace)
{
    connect(&workspace, &Workspace::openRequested, this, &SessionFiles::open);
    connect(&workspace, &Workspace::notesChanged, this, &SessionFiles::nameChanged);
    connect(&m_loader, &FileLoader::opened, this, &SessionFiles::adopt);
    connect(&m_loader, &FileLoader::progressed, this, [this](const QString &label, double fraction) {
        m_notices.postProgress(label, fraction, [this] { m_loader.cancel(); });
    });
    connect(&m_loader, &FileLoader::finished, this, [this] { m_notices.withdraw(NoticeBar::Topic::Loading); });
}

QString SessionFiles::displayName() const
{
    if (!path().isEmpty())
        return QFileInfo(path()).fileName();
    if (!m_workspace.notes().title.isEmpty())
        return m_workspace.notes().title;
    return m_source == workedExamplePath && m_workspace.undoStack().isClean() ? tr("Worked example") : tr("Untitled");
}

QString SessionFiles::path() const
{
    return isBuiltIn(m_source) ? QString() : m_source;
}

QStringList SessionFiles::recentFiles()
{
    return QSettings().value(recentFilesKey).toStringList();
}

bool SessionFiles::startNew()
{
    if (!mayDiscard())
        return false;
    m_loader.cancel();
    m_workspace.load(sessionFor(parseAlgebra(Workspace::blankText)));
    setFile({}, false);
    return true;
}

void SessionFiles::openExample()
{
    m_workspace.load(openFile(workedExamplePath).session);
    setFile(workedExamplePath, false);
}

void SessionFiles::chooseAndOpen()
{
    const QString path = askFileToOpen(m_window, tr("Open"), readableFilesFilter());
    if (!path.isEmpty())
        open(path);
}

void SessionFiles::open(const QString &path)
{
    m_loader.open(path);
}

void SessionFiles::pasteProblem(const QString &text)
{
    m_loader.openText(text);
}

/// The question comes after the reading, so that a bad file asks nothing and edits made meanwhile are covered.
void SessionFiles::adopt(const OpenedFile &file, const QString &path)
{
    const bool isSession = file.kind == OpenedFile::Kind::Session;
    if (path.isEmpty() && !isSession) {
        replaceProblem(file.session);
    } else {
        const Stamp whenRead = stampOf(path);
        if (!mayDiscard())
            return;
        if (stampOf(path) != whenRead) // The answer was to save, and to this very file.
            return open(path);
        Session session = file.session;
        if (!isSession) // Someone who goes through a folder of problems has chosen the method already.
            session.runs[0].plan.options.method = m_workspace.plan().options.method;
        m_workspace.load(session);
        setFile(path, isSession && !path.isEmpty() && !isBuiltIn(path));
    }
    // Text of the user's own speaks for itself, unless something had to be assumed.
    if (!isSession && (file.kind == OpenedFile::Kind::Translated || !file.notes.isEmpty()))
        tellHowItWasRead(file, path);
}

void SessionFiles::tellHowItWasRead(const OpenedFile &file, const QString &path)
{
    const QString name = path.isEmpty() ? tr("the pasted text") : QFileInfo(path).fileName();
    const QStringList sentences = QStringList{tr("Read %1 as %2.").arg(name, file.format)} + file.notes;
    constexpr qsizetype mostSentences = 7;
    QString text = sentences.mid(0, mostSentences).join(' ');
    if (sentences.size() > mostSentences)
        text += ' ' + tr("The solve command lists %1 more notes.").arg(sentences.size() - mostSentences);
    m_notices.post(NoticeBar::Topic::File, NoticeBar::Tone::Note, text);
}

void SessionFiles::replaceProblem(const Session &session)
{
    m_workspace.beginGesture(tr("Paste a problem"));
    if (session.text)
        m_workspace.editText(*session.text);
    else
        m_workspace.editProblem(*session.problem, {});
    m_workspace.endGesture();
}

void SessionFiles::setFile(const QString &source, bool isOwn)
{
    const bool onDisk = !source.isEmpty() && !isBuiltIn(source);
    m_source = onDisk ? QFileInfo(source).absoluteFilePath() : source;
    m_isOwn = isOwn;
    m_stamp = stampOf(m_source);
    m_recovery.setOrigin(path());
    if (onDisk)
        rememberRecentFile(m_source);
    emit nameChanged();
}

SessionFiles::Stamp SessionFiles::stampOf(const QString &path)
{
    const QFileInfo file(path);
    return {file.lastModified(), file.size()};
}

bool SessionFiles::save()
{
    if (!m_isOwn)
        return saveAs();
    if (QFile::exists(m_source) && stampOf(m_source) != m_stamp) {
        QMessageBox box(QMessageBox::Warning, tr("The file has changed"),
                        tr("%1 has been changed by someone else since you opened or saved it.").arg(displayName()),
                        QMessageBox::Cancel, &m_window);
        box.setTextFormat(Qt::PlainText);
        QPushButton *elsewhere = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
        const QPushButton *overwrite = box.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
        box.setDefaultButton(elsewhere);
        box.exec();
        if (box.clickedButton() != overwrite)
            return box.clickedButton() == elsewhere && saveAs();
    }
    return saveTo(m_source);
}

bool SessionFiles::saveAs()
{
    const QString path = askFileToSave(m_window, tr("Save the session"), tr("Sessions (*.qpx)"), offeredStem());
    if (!canWriteProblem(path))
        return !path.isEmpty() && saveTo(path);
    writeProblemTo(path); // No other program could read a session under such a name.
    return false;
}

/// What is saved can no longer be abandoned, and includes the cell that is being typed.
void SessionFiles::finishEdits()
{
    m_workspace.endGesture();
    auto *field = qobject_cast<QLineEdit *>(QApplication::focusWidget());
    if (!field || !field->isModified())
        return;
    field->clearFocus();
    (field->isVisible() ? field : field->parentWidget())->setFocus();
}

bool SessionFiles::saveTo(const QString &path)
{
    finishEdits();
    if (const auto failure = failureOf([&] { writeAtomically(path, writeSession(m_workspace.session())); })) {
        m_notices.post(NoticeBar::Topic::Trouble, NoticeBar::Tone::Error, tr("Not saved. %1").arg(*failure),
                       {{tr("Save As…"), [this] { saveAs(); }}});
        return false;
    }
    m_notices.withdraw(NoticeBar::Topic::Trouble);
    m_workspace.undoStack().setClean();
    setFile(path, true);
    emit m_workspace.notice(tr("Saved %1").arg(displayName()));
    return true;
}

void SessionFiles::exportProblem()
{
    const QString path = askFileToSave(m_window, tr("Save the problem alone"), writableFilesFilter(), offeredStem());
    if (!path.isEmpty())
        writeProblemTo(path);
}

void SessionFiles::writeProblemTo(const QString &path)
{
    finishEdits();
    QStringList notes;
    if (const auto failure = failureOf([&] { notes = saveProblem(m_workspace.session(), path); })) {
        emit m_workspace.trouble(*failure);
        return;
    }
    notes.prepend(tr("Saved the problem alone, without its runs and pages, as %1.").arg(QFileInfo(path).fileName()));
    emit m_workspace.notice(notes.join(' '));
}

QString SessionFiles::offeredStem() const
{
    if (const QFileInfo file(path()); !path().isEmpty())
        return file.dir().filePath(file.completeBaseName());
    const QString title = m_workspace.notes().title.simplified();
    return title.isEmpty() ? tr("problem") : QString(title).replace('/', '-');
}

bool SessionFiles::mayDiscard()
{
    finishEdits();
    if (m_workspace.undoStack().isClean())
        return true;
    QMessageBox box(QMessageBox::Question, tr("Unsaved changes"), tr("Save your changes to %1?").arg(displayName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void SessionFiles::startRecovery()
{
    m_recovery.start();
    offer(Leftover::find());
}

void SessionFiles::offer(const std::shared_ptr<Leftover> &leftover)
{
    if (!leftover)
        return;
    const auto discard = [this, leftover] {
        leftover->discard();
        offer(Leftover::find());
    };
    m_notices.post(
        NoticeBar::Topic::Recovery, NoticeBar::Tone::Warning,
        tr("A window ended on %1 with changes that were not saved.").arg(leftover->time().toString("d MMMM, HH:mm")),
        {{tr("Restore them"), [this, leftover] { restore(leftover); }}, {tr("Discard them"), discard}});
}

void SessionFiles::restore(const std::shared_ptr<Leftover> &leftover)
{
    Session session;
    if (const auto failure = failureOf([&] { session = openFile(leftover->path()).session; })) {
        emit m_workspace.trouble(*failure);
        return;
    }
    if (!mayDiscard())
        return offer(leftover);
    m_loader.cancel();
    const QString origin = Recovery::takeOrigin(session);
    m_workspace.load(session);
    m_workspace.undoStack().resetClean();
    setFile(origin, false); // That file may have moved on since, so Save asks where.
    // The old copy goes only once the changes are safe elsewhere, or the user has let them go.
    const auto release = [leftover] { leftover->discard(); };
    connect(&m_recovery, &Recovery::kept, this, release, Qt::SingleShotConnection);
    connect(&m_workspace.undoStack(), &QUndoStack::cleanChanged, this, release, Qt::SingleShotConnection);
    offer(Leftover::find());
}

} // namespace qpx
