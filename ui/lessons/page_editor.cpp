#include "ui/lessons/page_editor.h"

#include "ui/lessons/pages.h"
#include "ui/style/plain_label.h"
#include "ui/window/views.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
#include <QToolButton>

namespace qpx {
namespace {

template <typename Field>
Field *pageField(const QString &objectName, const QString &name)
{
    auto *field = new Field;
    field->setObjectName(objectName);
    field->setAccessibleName(name);
    field->setPlaceholderText(name);
    return field;
}

QToolButton *pageButton(const QString &objectName, const QString &text, const QString &explanation)
{
    auto *button = new QToolButton;
    button->setObjectName(objectName);
    button->setText(text);
    button->setToolTip(explanation);
    button->setAccessibleName(explanation);
    return button;
}

} // namespace

PageEditor::PageEditor(Workspace &workspace, QWidget *parent)
    : QScrollArea(parent)
    , m_workspace(workspace)
    , m_lessonTitle(pageField<QLineEdit>("editLessonTitle", tr("Title of the lesson")))
    , m_summary(pageField<QLineEdit>("editSummary", tr("The lesson in one line")))
    , m_title(pageField<QLineEdit>("editTitle", tr("Title of this page")))
    , m_text(pageField<QPlainTextEdit>("editText", tr("What this page says")))
    , m_question(pageField<QPlainTextEdit>("editQuestion", tr("A question")))
    , m_answer(pageField<QPlainTextEdit>("editAnswer", tr("Its answer, hidden until asked for")))
    , m_scene(new PlainLabel(tr("What the page shows")))
    , m_view(new QComboBox)
{
    setAccessibleName(tr("Page editor"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);

    m_view->setObjectName("pageView");
    m_view->setAccessibleName(tr("The view that this page brings forward"));
    m_view->addItem(tr("Any view"), QString());
    for (const ViewKind &kind : viewKinds()) {
        if (isPageView(kind.key))
            m_view->addItem(kind.translatedTitle(), QString(kind.key));
    }
    auto *captureButton =
        pageButton("capture", tr("Capture"), tr("Let this page show the present run, step, selection and view"));

    auto *form = new QWidget;
    auto *column = new QVBoxLayout(form);
    column->setContentsMargins(6, 4, 6, 0);
    column->setSpacing(3);
    auto *lesson = new QHBoxLayout;
    lesson->addWidget(m_lessonTitle);
    lesson->addWidget(m_summary);
    column->addLayout(lesson);
    column->addWidget(m_title);
    for (QLineEdit *field : {m_lessonTitle, m_summary, m_title})
        connect(field, &QLineEdit::textChanged, this, [this, field] { takeWords(field); });
    for (QPlainTextEdit *field : {m_text, m_question, m_answer}) {
        field->setTabChangesFocus(true);
        field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
        field->setMinimumHeight(2 * fontMetrics().height());
        column->addWidget(field, field == m_text ? 2 : 1);
        connect(field, &QPlainTextEdit::textChanged, this, [this, field] { takeWords(field); });
    }
    auto *scene = new QHBoxLayout;
    scene->addWidget(m_view, 1);
    scene->addWidget(captureButton);
    column->addWidget(m_scene);
    column->addLayout(scene);
    column->addLayout(buildPageButtons());
    setWidget(form);

    connect(captureButton, &QToolButton::clicked, this, [this] {
        editPage([this](Page &page) { captureScene(page, m_workspace); }, tr("Capture the page's scene"));
    });
    connect(m_view, &QComboBox::activated, this, [this] {
        editPage([this](Page &page) { page.view = m_view->currentData().toString(); }, tr("Choose the page's view"));
    });
    connect(&workspace, &Workspace::notesChanged, this, &PageEditor::showPage);
    workspace.watchViewState(lessonViewKey, this, &PageEditor::showPage);
    showPage();
}

QLayout *PageEditor::buildPageButtons()
{
    auto *add = pageButton("addPage", tr("New page"), tr("Add a page after this one"));
    auto *remove = pageButton("deletePage", tr("Delete"), tr("Delete this page"));
    m_earlier = pageButton("moveEarlier", tr("Earlier"), tr("Move this page earlier"));
    m_later = pageButton("moveLater", tr("Later"), tr("Move this page later"));
    connect(add, &QToolButton::clicked, this, &PageEditor::addPage);
    connect(remove, &QToolButton::clicked, this, &PageEditor::deletePage);
    connect(m_earlier, &QToolButton::clicked, this, [this] { movePage(-1); });
    connect(m_later, &QToolButton::clicked, this, [this] { movePage(1); });

    auto *row = new QHBoxLayout;
    for (QToolButton *button : {add, m_earlier, m_later, remove}) {
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    return row;
}

void PageEditor::showPage()
{
    const Page *page = currentPage(m_workspace);
    if (m_exchanging || !page)
        return;
    const QScopedValueRollback exchanging(m_exchanging, true);
    m_typingIn = nullptr;
    m_lessonTitle->setText(m_workspace.notes().title);
    m_summary->setText(m_workspace.notes().summary);
    m_lessonTitle->setVisible(pageIndex(m_workspace) == 0);
    m_summary->setVisible(pageIndex(m_workspace) == 0);
    m_title->setText(page->title);
    for (QLineEdit *field : {m_lessonTitle, m_summary, m_title})
        field->setCursorPosition(0);
    m_text->setPlainText(page->text);
    m_question->setPlainText(page->question);
    m_answer->setPlainText(page->answer);
    m_scene->setText(tr("Shows %1, in:").arg(sceneText(*page)));
    m_view->setCurrentIndex(std::max(0, m_view->findData(page->view)));
    m_earlier->setEnabled(pageIndex(m_workspace) > 0);
    m_later->setEnabled(pageIndex(m_workspace) + 1 < pageCount(m_workspace));
}

void PageEditor::takeWords(const QObject *field)
{
    if (m_exchanging || !currentPage(m_workspace))
        return;
    const QScopedValueRollback exchanging(m_exchanging, true);
    Notes notes = m_workspace.notes();
    notes.title = m_lessonTitle->text();
    notes.summary = m_summary->text();
    Page &page = notes.pages[pageIndex(m_workspace)];
    page.title = m_title->text();
    page.text = m_text->toPlainText();
    page.question = m_question->toPlainText();
    page.answer = m_answer->toPlainText();
    m_workspace.editNotes(std::move(notes), tr("Write the lesson"), std::exchange(m_typingIn, field) == field);
}

void PageEditor::editPage(const std::function<void(Page &)> &change, const QString &description)
{
    if (!currentPage(m_workspace))
        return;
    Notes notes = m_workspace.notes();
    change(notes.pages[pageIndex(m_workspace)]);
    m_workspace.editNotes(std::move(notes), description);
}

void PageEditor::addPage()
{
    Page page;
    captureScene(page, m_workspace);
    Notes notes = m_workspace.notes();
    const int index = notes.pages.empty() ? 0 : pageIndex(m_workspace) + 1;
    notes.pages.insert(notes.pages.begin() + index, std::move(page));
    m_workspace.editNotes(std::move(notes), tr("Add a page"));
    turnToPage(m_workspace, index);
    (index == 0 ? m_lessonTitle : m_title)->setFocus();
}

void PageEditor::movePage(int by)
{
    const int from = pageIndex(m_workspace);
    const int to = from + by;
    if (to < 0 || to >= pageCount(m_workspace))
        return;
    Notes notes = m_workspace.notes();
    std::swap(notes.pages[from], notes.pages[to]);
    m_workspace.editNotes(std::move(notes), tr("Move a page"));
    turnToPage(m_workspace, to);
}

void PageEditor::deletePage()
{
    if (!currentPage(m_workspace))
        return;
    Notes notes = m_workspace.notes();
    notes.pages.erase(notes.pages.begin() + pageIndex(m_workspace));
    m_workspace.editNotes(std::move(notes), tr("Delete a page"));
    turnToPage(m_workspace, pageIndex(m_workspace));
}

} // namespace qpx
