#include "ui/lessons/page_view.h"

#include "ui/lessons/pages.h"
#include "ui/style/plain_label.h"

#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QVBoxLayout>

namespace qpx {
namespace {

/// Keeps the two sides of a relation on one line, and likewise a short tuple.
QString withUnbrokenFormulas(QString text)
{
    const QChar space = QChar::Nbsp;
    for (const QChar relation : QStringView(u"=≤≥≈"))
        text.replace(u' ' + QString(relation) + u' ', space + QString(relation) + space);
    static const QRegularExpression commaInTuple(R"(, (?=[^()\p{L}]{1,16}\)))");
    return text.replace(commaInTuple, u',' + QString(space));
}

void stylePageLabel(QLabel &label, QFont font, QFont::Weight weight, const QColor &colour)
{
    font.setWeight(weight);
    label.setFont(font);
    setInk(label, colour);
}

} // namespace

PageView::PageView(Workspace &workspace, QWidget *parent)
    : QScrollArea(parent)
    , m_workspace(workspace)
    , m_lesson(new PlainLabel(tr("Lesson title")))
    , m_title(new PlainLabel(tr("Page title")))
    , m_text(new PlainLabel(tr("Page text")))
    , m_question(new PlainLabel(tr("Lesson question")))
    , m_answer(new PlainLabel(tr("Lesson answer")))
    , m_card(new QFrame)
    , m_reveal(new QPushButton)
{
    setAccessibleName(tr("Lesson page"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (PlainLabel *label : {m_lesson, m_title, m_text, m_question, m_answer})
        label->setMinimumWidth(1); // One long word must not widen the page.
    m_reveal->setObjectName("revealAnswer");

    auto *card = new QVBoxLayout(m_card);
    m_card->setAutoFillBackground(true);
    card->addWidget(m_question);
    card->addWidget(m_answer);
    card->addWidget(m_reveal, 0, Qt::AlignLeft);

    auto *sheet = new QWidget;
    auto *column = new QVBoxLayout(sheet);
    column->setContentsMargins(12, 8, 12, 8);
    column->setSpacing(0);
    column->addWidget(m_lesson);
    column->addWidget(m_title);
    column->addSpacing(6);
    column->addWidget(m_text);
    column->addSpacing(10);
    column->addWidget(m_card);
    column->addStretch(1);
    setWidget(sheet);

    connect(m_reveal, &QPushButton::clicked, this, [this] { showAnswer(m_workspace, !isAnswerShown(m_workspace)); });
    connect(&workspace, &Workspace::notesChanged, this, &PageView::showPage);
    workspace.watchViewState(lessonViewKey, this, &PageView::showPage);
    connect(&workspace, &Workspace::themeChanged, this, &PageView::applyTheme);
    // The answer's height is known only once the layout has run.
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this, &PageView::scrollToAnswer);
    applyTheme();
    showPage();
}

void PageView::showPage()
{
    const Page *current = currentPage(m_workspace);
    const Page page = current ? *current : Page{};
    const bool revealed = isAnswerShown(m_workspace);
    m_lesson->showText(withUnbrokenFormulas(m_workspace.notes().title));
    m_title->showText(withUnbrokenFormulas(page.title));
    m_text->showText(withUnbrokenFormulas(page.text));
    m_question->showText(withUnbrokenFormulas(page.question));
    m_answer->showText(withUnbrokenFormulas(revealed ? page.answer : QString()));
    m_card->setVisible(!page.question.isEmpty() || !page.answer.isEmpty());
    m_reveal->setVisible(!page.answer.isEmpty());
    m_reveal->setText(revealed ? tr("Hide the answer") : tr("Show the answer"));
    verticalScrollBar()->setValue(0);
    scrollToAnswer();
}

void PageView::scrollToAnswer()
{
    if (isAnswerShown(m_workspace))
        verticalScrollBar()->setValue(m_card->y());
}

void PageView::applyTheme()
{
    const Theme &theme = m_workspace.theme();
    QPalette colours = palette();
    colours.setColor(QPalette::Window, theme.background);
    setPalette(colours);
    colours.setColor(QPalette::Window, theme.region);
    m_card->setPalette(colours);
    stylePageLabel(*m_lesson, theme.font(0.9), QFont::Normal, theme.muted);
    stylePageLabel(*m_title, theme.font(1.2), QFont::DemiBold, theme.ink);
    stylePageLabel(*m_text, theme.font(), QFont::Normal, theme.ink);
    stylePageLabel(*m_question, theme.font(), QFont::DemiBold, theme.ink);
    stylePageLabel(*m_answer, theme.font(), QFont::Normal, theme.ink);
    m_reveal->setFont(theme.font());
}

} // namespace qpx
