#include "tests/ui/window/driven_window.h"

#include "tests/support/controls.h"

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

DrivenWindow::DrivenWindow()
{
    window.files().openExample();
    showActive(window);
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
    showActive(window);
    auto *timeline = window.findChild<QWidget *>("timeline");
    timeline->setFocus();
    QTest::keyClick(timeline, key, modifiers);
}

bool DrivenWindow::click(const QString &text)
{
    return clickButton(window, text);
}

void DrivenWindow::choose(const QString &entry)
{
    triggerAction(*window.menuBar(), entry);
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
    return labelText(window, name);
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
        if (!clickButton(box, button))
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
