#include "tests/ui/window/driven_window.h"

#include "core/formats/algebra/algebra.h"

#include <QtTest>
#include <QtWidgets>

namespace qpx::test {
namespace {

template <typename Dialog>
void whenDialogOpens(std::function<void(Dialog &)> act)
{
    auto *poll = new QTimer(qApp);
    QObject::connect(poll, &QTimer::timeout, poll, [poll, act = std::move(act)] {
        if (auto *dialog = qobject_cast<Dialog *>(QApplication::activeModalWidget())) {
            poll->stop();
            act(*dialog);
            poll->deleteLater();
        }
    });
    poll->start(5);
}

bool clickButtonIn(const QWidget &parent, const QString &text)
{
    const QList<QAbstractButton *> buttons = parent.findChildren<QAbstractButton *>();
    const auto found = std::ranges::find_if(buttons, [&text](const QAbstractButton *button) {
        return button->isVisible() && button->text().remove('&') == text;
    });
    if (found != buttons.end())
        QTest::mouseClick(*found, Qt::LeftButton);
    return found != buttons.end();
}

void typeLines(QWidget &editor, const QString &text)
{
    for (const QChar letter : text) {
        if (letter == '\n')
            QTest::keyClick(&editor, Qt::Key_Return);
        else
            QTest::keyClicks(&editor, letter);
    }
}

} // namespace

Session endlessSession()
{
    Session session = sessionFor(parseAlgebra("min 0.5 x^2 + 0.5 y^2 - x\n0.000001 x + y <= 0\n0.000001 x - y <= 0"));
    Options &options = session.runs[0].plan.options;
    options.method = MethodKind::Hildreth;
    options.xe = options.fe = 0;
    options.maxSweeps = 1'000'000'000'000;
    return session;
}

DrivenWindow::DrivenWindow()
{
    window.files().openExample();
    window.show();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not become active.");
    workspace.settle();
}

QPlainTextEdit &DrivenWindow::editor() const
{
    return *window.docks().frame("problem").findChild<QPlainTextEdit *>();
}

void DrivenWindow::append(const QString &text)
{
    editor().setFocus();
    QTest::keyClick(&editor(), Qt::Key_End, Qt::ControlModifier);
    typeLines(editor(), text);
}

void DrivenWindow::retype(const QString &text)
{
    editor().setFocus();
    QTest::keyClick(&editor(), Qt::Key_A, Qt::ControlModifier);
    typeLines(editor(), text);
}

void DrivenWindow::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not become active.");
    auto *timeline = window.findChild<QWidget *>("timeline");
    timeline->setFocus();
    QTest::keyClick(timeline, key, modifiers);
}

bool DrivenWindow::click(const QString &text)
{
    return clickButtonIn(window, text);
}

void DrivenWindow::choose(const QString &entry)
{
    for (const QMenu *menu : window.menuBar()->findChildren<QMenu *>()) {
        for (QAction *action : menu->actions()) {
            if (action->text().remove('&').section('\t', 0, 0) == entry && !action->menu()) {
                action->trigger();
                return;
            }
        }
    }
    qFatal("There is no menu entry %s.", qPrintable(entry));
}

void DrivenWindow::scrubTo(double fraction)
{
    constexpr int inset = 10;
    auto *timeline = window.findChild<QWidget *>("timeline");
    const QPoint target(inset + qRound(fraction * (timeline->width() - 2 * inset)), timeline->height() / 2);
    QTest::mousePress(timeline, Qt::LeftButton, {}, timeline->rect().center());
    QTest::mouseMove(timeline, target);
    QTest::mouseRelease(timeline, Qt::LeftButton, {}, target);
}

QString DrivenWindow::label(const QString &name) const
{
    return window.findChild<QLabel *>(name)->text();
}

QString DrivenWindow::messages() const
{
    QStringList texts;
    for (const QLabel *message : window.findChild<NoticeBar *>()->findChildren<QLabel *>()) {
        if (message->isVisible())
            texts << message->text();
    }
    return texts.join('\n');
}

void answerNextBox(const QString &button, QString *question)
{
    whenDialogOpens<QMessageBox>([button, question](QMessageBox &box) {
        if (question)
            *question = box.text();
        if (!clickButtonIn(box, button))
            qFatal("The box has no button %s.", qPrintable(button));
    });
}

void answerNextFileDialog(const QString &path)
{
    whenDialogOpens<QFileDialog>([path](QFileDialog &dialog) {
        auto *name = dialog.findChild<QLineEdit *>("fileNameEdit");
        dialog.findChild<QListView *>("listView")->clearSelection();
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

} // namespace qpx::test
