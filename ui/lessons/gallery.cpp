#include "ui/lessons/gallery.h"

#include "ui/lessons/catalogue.h"
#include "ui/lessons/thumbnail.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScreen>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace qpx {
namespace {

constexpr QSize thumbnailSize(112, 92);
constexpr int cardPadding = 10;
constexpr int cardColumns = 3;
constexpr int summaryRole = Qt::AccessibleDescriptionRole;

/// A picture with the title and the summary beside it.
class LessonCard : public QStyledItemDelegate
{
public:
    LessonCard(const Theme &theme, QObject *parent)
        : QStyledItemDelegate(parent)
        , m_theme(theme)
    {
    }

    QSize size() const
    {
        const int line = QFontMetrics(m_theme.font()).height();
        return {thumbnailSize.width() + 15 * line, std::max(thumbnailSize.height(), 6 * line) + 2 * cardPadding};
    }

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override { return size(); }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        const bool pointed = option.state.testFlag(QStyle::State_MouseOver);
        painter->save();
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter->setPen(QPen(chosen || pointed ? m_theme.accent : m_theme.grid, chosen ? 2 : 1));
        painter->setBrush(m_theme.background);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(3.5, 3.5, -3.5, -3.5), 6, 6);

        const QRect inside = option.rect.adjusted(cardPadding, cardPadding, -cardPadding, -cardPadding);
        const QRect picture(QPoint(inside.left(), inside.center().y() + 1 - thumbnailSize.height() / 2), thumbnailSize);
        painter->drawImage(picture, index.data(Qt::DecorationRole).value<QImage>());

        QRect words = inside.adjusted(thumbnailSize.width() + cardPadding, 0, 0, 0);
        QRect used;
        QFont bold = m_theme.font();
        bold.setWeight(QFont::DemiBold);
        painter->setFont(bold);
        painter->setPen(m_theme.ink);
        painter->drawText(words, Qt::TextWordWrap, index.data().toString(), &used);
        words.setTop(used.bottom() + 3);
        painter->setFont(m_theme.font(0.92));
        painter->setPen(m_theme.muted);
        painter->drawText(words, Qt::TextWordWrap, index.data(summaryRole).toString());
        painter->restore();
    }

private:
    Theme m_theme;
};

} // namespace

Gallery::Gallery(Workspace &workspace, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_cards(new QListWidget)
{
    setWindowTitle(tr("Lessons"));
    connect(&m_drawing, &Job::failed, &workspace, &Workspace::trouble);
    auto *card = new LessonCard(workspace.theme(), this);
    m_cards->setAccessibleName(tr("Lessons"));
    m_cards->setItemDelegate(card);
    m_cards->setViewMode(QListView::IconMode);
    m_cards->setMovement(QListView::Static);
    m_cards->setResizeMode(QListView::Adjust);
    m_cards->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_cards->setFrameShape(QFrame::NoFrame);
    m_cards->setMouseTracking(true);
    m_cards->viewport()->setBackgroundRole(QPalette::Window);
    for (const Lesson &lesson : builtInLessons()) {
        auto *item = new QListWidgetItem(tr("%1. %2").arg(m_cards->count() + 1).arg(lesson.title), m_cards);
        item->setData(summaryRole, lesson.summary);
        if (m_cards->count() == 1 || lesson.title == workspace.notes().title)
            m_cards->setCurrentItem(item);
    }

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Open)->setDefault(true);
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_cards);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &Gallery::openCurrent);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_cards, &QListWidget::itemClicked, this, &Gallery::openCurrent);

    const QSize wanted(cardColumns * card->size().width() + 50, 5 * card->size().height() + 70);
    resize(wanted.boundedTo(screen()->availableSize().expandedTo(parent ? parent->size() : QSize())));
    m_cards->setFocus();
    drawThumbnail(0);
}

void Gallery::drawThumbnail(int index)
{
    if (index >= m_cards->count())
        return;
    m_drawing.start(
        [lesson = builtInLessons()[index], theme = m_workspace.theme(), ratio = devicePixelRatioF()](
            const std::stop_token &stop) { return thumbnail(lesson.session(), theme, thumbnailSize, ratio, stop); },
        [this, index](const QImage &picture) {
            m_cards->item(index)->setData(Qt::DecorationRole, picture);
            drawThumbnail(index + 1);
        });
}

void Gallery::openCurrent()
{
    const int index = m_cards->currentRow();
    if (index < 0)
        return;
    // Opening may ask about unsaved work, and this dialog may be deleted meanwhile.
    Workspace &workspace = m_workspace;
    accept();
    emit workspace.openRequested(builtInLessons()[index].path);
}

void showGallery(Workspace &workspace, QWidget &window)
{
    auto *gallery = new Gallery(workspace, &window);
    gallery->setAttribute(Qt::WA_DeleteOnClose);
    gallery->open();
}

} // namespace qpx
