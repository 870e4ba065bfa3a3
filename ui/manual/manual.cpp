#include "ui/manual/manual.h"

#include "core/formats/reading.h"
#include "ui/manual/markdown_browser.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDirIterator>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>
#include <QToolTip>

#include <algorithm>
#include <tuple>

namespace qpx {
namespace {

constexpr int manualPathRole = Qt::UserRole;
constexpr int manualTextRole = Qt::UserRole + 1;

/// The index first, then the pages in the order in which it names them.
QStringList manualPaths()
{
    const QString indexPath = ":/docs/README.md";
    QStringList paths;
    for (QDirIterator files(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        paths << files.next();
    const QString index = paths.contains(indexPath) ? QString::fromUtf8(readFileBytes(indexPath)) : QString();
    const auto rank = [&](const QString &path) {
        const qsizetype mention = index.indexOf(u'(' + QDir(":/docs").relativeFilePath(path));
        return std::tuple(path != indexPath, mention < 0, mention, path);
    };
    std::ranges::sort(paths, {}, rank);
    return paths;
}

} // namespace

Manual::Manual(QWidget *parent)
    : QDialog(parent)
    , m_search(new QLineEdit)
    , m_pages(new QListWidget)
    , m_browser(new MarkdownBrowser)
{
    setWindowTitle(tr("QP Explorer Manual"));
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search the manual"));
    m_search->setClearButtonEnabled(true);
    m_pages->setAccessibleName(tr("Pages of the manual"));
    m_pages->setWordWrap(true);
    m_pages->setSpacing(2);
    m_pages->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_browser->setAccessibleName(tr("Manual page"));
    m_browser->setOpenLinks(false);
    auto *back = new QPushButton(tr("&Back"));
    back->setAutoDefault(false);
    back->setEnabled(false);

    auto *side = new QVBoxLayout;
    side->addWidget(m_search);
    side->addWidget(m_pages);
    side->addWidget(back);
    auto *row = new QHBoxLayout(this);
    row->addLayout(side, 1);
    row->addWidget(m_browser, 4);
    resize(1120, 680);

    connect(back, &QPushButton::clicked, m_browser, &QTextBrowser::backward);
    connect(m_browser, &QTextBrowser::backwardAvailable, back, &QPushButton::setEnabled);
    connect(m_browser, &QTextBrowser::anchorClicked, this, &Manual::follow);
    connect(m_browser, &QTextBrowser::sourceChanged, this, &Manual::markCurrentPage);
    connect(m_search, &QLineEdit::textChanged, this, &Manual::search);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        if (!m_browser->find(m_search->text()))
            search();
    });
    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem *page) {
        if (!page)
            return;
        m_browser->setSource(QUrl("qrc" + page->data(manualPathRole).toString()));
        m_browser->find(m_search->text());
    });
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    listPages();
    m_browser->setFocus();
}

void Manual::listPages()
{
    for (const QString &path : manualPaths()) {
        const QString text = QString::fromUtf8(readFileBytes(path));
        auto *page = new QListWidgetItem(text.section(u'\n', 0, 0).remove(u'#').remove(u'`').trimmed(), m_pages);
        page->setData(manualPathRole, path);
        page->setData(manualTextRole, text);
    }
    m_pages->setCurrentRow(0);
}

/// Lists only the pages that hold the words, and shows their first place.
void Manual::search()
{
    QListWidgetItem *first = nullptr;
    for (int row = m_pages->count() - 1; row >= 0; --row) {
        QListWidgetItem *page = m_pages->item(row);
        page->setHidden(!page->data(manualTextRole).toString().contains(m_search->text(), Qt::CaseInsensitive));
        if (!page->isHidden())
            first = page;
    }
    if (first && (!m_pages->currentItem() || m_pages->currentItem()->isHidden()))
        m_pages->setCurrentItem(first);
    m_browser->moveCursor(QTextCursor::Start);
    m_browser->find(m_search->text());
}

void Manual::follow(const QUrl &link)
{
    const QUrl target = m_browser->source().resolved(link);
    if (target.scheme() != "qrc")
        QDesktopServices::openUrl(target);
    else if (target.path().endsWith(".md") && QFile::exists(u':' + target.path()))
        m_browser->setSource(target);
    else
        QToolTip::showText(QCursor::pos(), tr("%1 is in the program's source folder.").arg(target.path().mid(1)), this);
}

void Manual::markCurrentPage()
{
    const QSignalBlocker quiet(m_pages);
    for (int row = 0; row < m_pages->count(); ++row) {
        if (m_pages->item(row)->data(manualPathRole) == u':' + m_browser->source().path())
            m_pages->setCurrentRow(row);
    }
}

void showManual(QWidget &window)
{
    auto *manual = window.findChild<Manual *>();
    if (!manual)
        manual = new Manual(&window);
    manual->show();
    manual->raise();
    manual->activateWindow();
}

} // namespace qpx
