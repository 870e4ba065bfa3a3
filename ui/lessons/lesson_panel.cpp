#include "ui/lessons/lesson_panel.h"

#include "ui/lessons/catalogue.h"
#include "ui/lessons/gallery.h"
#include "ui/lessons/page_editor.h"
#include "ui/lessons/page_view.h"
#include "ui/lessons/pages.h"
#include "ui/style/plain_label.h"
#include "ui/style/text_page.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedLayout>

namespace qpx {
namespace {

QPushButton *lessonButton(const QString &objectName, const QString &text, const QString &explanation)
{
    auto *button = new QPushButton(text);
    button->setObjectName(objectName);
    button->setToolTip(explanation);
    button->setAccessibleDescription(explanation);
    button->setMinimumWidth(40);
    return button;
}

QLabel *welcomeParagraph(const QString &text)
{
    auto *label = new PlainLabel(LessonPanel::tr("About lessons"));
    label->setText(text);
    return label;
}

} // namespace

LessonPanel::LessonPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_reader(new PageView(workspace))
    , m_editor(new PageEditor(workspace))
    , m_stack(new QStackedLayout)
    , m_writtenFor(workspace.problem())
{
    setAccessibleName(tr("Lesson"));
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(m_stack, 1);
    m_stack->addWidget(buildWelcome());
    m_stack->addWidget(m_reader);
    m_stack->addWidget(m_editor);
    m_changed = new PlainLabel(tr("Changed problem"));
    m_changed->setText(tr("The problem has changed, so the pages' numbers may not hold. Undo brings it back."));
    m_changed->setContentsMargins(10, 4, 10, 0);
    column->addWidget(m_changed);
    column->addWidget(buildFooter());

    connect(&workspace, &Workspace::loaded, this, [this] { m_edit->setChecked(false); });
    connect(&workspace, &Workspace::notesChanged, this, [this] { // Also follows loaded().
        m_writtenFor = m_workspace.problem();
        showState();
    });
    for (const auto signal : {&Workspace::problemChanged, &Workspace::themeChanged})
        connect(&workspace, signal, this, &LessonPanel::showState);
    workspace.watchViewState(lessonViewKey, this, &LessonPanel::showState);
    showState();
}

QWidget *LessonPanel::buildWelcome()
{
    auto *gallery = lessonButton("openGallery", tr("Choose a lesson…"), tr("Open the gallery of lessons"));
    auto *write = lessonButton("writeFirstPage", tr("Write a page"), tr("Start a lesson on this problem"));
    connect(gallery, &QPushButton::clicked, this, [this] { showGallery(m_workspace, *window()); });
    connect(write, &QPushButton::clicked, this, &LessonPanel::writePage);

    auto *page = new TextPage;
    page->setAccessibleName(tr("About lessons"));
    QVBoxLayout &column = page->column();
    column.addStretch(1);
    column.addWidget(welcomeParagraph(tr("A lesson walks through a problem in a few pages, each with a "
                                         "question. The gallery goes from a first example to a controller.")));
    column.addWidget(gallery, 0, Qt::AlignLeft);
    column.addSpacing(16);
    column.addWidget(welcomeParagraph(tr("Or teach with the problem that is open. A page remembers the step, "
                                         "view and selection, and is saved with the session.")));
    column.addWidget(write, 0, Qt::AlignLeft);
    column.addStretch(2);
    return m_welcome = page;
}

QWidget *LessonPanel::buildFooter()
{
    m_back = lessonButton("previousPage", tr("Back"), tr("Turn to the previous page"));
    m_next = lessonButton("nextPage", tr("Next"), tr("Turn to the next page"));
    m_place = lessonButton("pageNumber", {}, tr("Return to this page's step, selection and view"));
    m_place->setFlat(true);
    m_edit = lessonButton("editPages", tr("Edit"), tr("Write, reorder and delete pages"));
    m_edit->setCheckable(true);
    connect(m_back, &QPushButton::clicked, this, [this] { turnToPage(m_workspace, pageIndex(m_workspace) - 1); });
    connect(m_place, &QPushButton::clicked, this, [this] { turnToPage(m_workspace, pageIndex(m_workspace)); });
    connect(m_next, &QPushButton::clicked, this, &LessonPanel::goOn);
    connect(m_edit, &QPushButton::toggled, this, &LessonPanel::showState);

    m_footer = new QWidget;
    auto *row = new QHBoxLayout(m_footer);
    row->setContentsMargins(6, 4, 6, 4);
    row->setSpacing(4);
    row->addWidget(m_edit, 2);
    row->addWidget(m_place, 2);
    row->addWidget(m_back, 2);
    row->addWidget(m_next, 3);
    return m_footer;
}

void LessonPanel::writePage()
{
    m_edit->setChecked(true);
    m_editor->addPage();
}

void LessonPanel::goOn()
{
    if (pageIndex(m_workspace) + 1 < pageCount(m_workspace))
        turnToPage(m_workspace, pageIndex(m_workspace) + 1);
    else if (const Lesson *next = lessonAfter(m_workspace.notes().title))
        emit m_workspace.openRequested(next->path);
}

void LessonPanel::showState()
{
    const int count = pageCount(m_workspace);
    const int index = pageIndex(m_workspace);
    const bool editing = m_edit->isChecked();
    m_footer->setVisible(count > 0);
    m_changed->setVisible(count > 0 && !editing && m_writtenFor.lock() != m_workspace.problem());
    setInk(*m_changed, m_workspace.theme().warning);
    if (count == 0) {
        m_stack->setCurrentWidget(m_welcome);
        return;
    }
    m_stack->setCurrentWidget(editing ? static_cast<QWidget *>(m_editor) : m_reader);
    m_edit->setText(editing ? tr("Done") : tr("Edit"));
    m_place->setText(tr("%1 of %2").arg(index + 1).arg(count));
    m_back->setEnabled(index > 0);
    const Lesson *sequel = index + 1 == count && !editing ? lessonAfter(m_workspace.notes().title) : nullptr;
    m_next->setText(sequel ? tr("Next lesson") : tr("Next"));
    m_next->setToolTip(sequel ? sequel->title : tr("Turn to the next page"));
    m_next->setEnabled(index + 1 < count || sequel);
}

} // namespace qpx
