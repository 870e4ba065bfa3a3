#include "ui/manual/markdown_browser.h"

#include <QEvent>
#include <QFontDatabase>
#include <QTextBlock>
#include <QTextTable>

namespace qpx {
namespace {

constexpr int widestManualPicture = 720;

/// As GitHub spells it, so that one link serves both.
QString headingAnchor(const QString &heading)
{
    QString anchor;
    for (const QChar letter : heading.toLower()) {
        if (letter.isLetterOrNumber() || letter == u'-' || letter == u'_')
            anchor += letter;
        else if (letter == u' ')
            anchor += u'-';
    }
    return anchor;
}

void restyleManualBlock(const QTextBlock &block, const QPalette &palette)
{
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() == 0 ? 0 : 20);
        format.setBottomMargin(8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({headingAnchor(block.text())});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setBackground(palette.alternateBase());
    }
    cursor.setBlockFormat(format);
}

void restyleManualWords(QTextDocument &document, const QTextLayout::FormatRange &words, const QPalette &palette)
{
    QTextCharFormat format;
    if (!words.format.anchorHref().isEmpty())
        format.setForeground(palette.link());
    if (words.format.fontFixedPitch()
        || words.format.font().family() == QFontDatabase::systemFont(QFontDatabase::FixedFont).family()) {
        format.setFontFamilies({"DejaVu Sans Mono", "monospace"});
        format.setFontPointSize(0.92 * document.defaultFont().pointSizeF());
    }
    QTextCursor cursor(&document);
    cursor.setPosition(words.start);
    cursor.setPosition(words.start + words.length, QTextCursor::KeepAnchor);
    cursor.mergeCharFormat(format);
}

void restyleManualTable(QTextTable &table, const QPalette &palette)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(palette.mid());
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(8);
    format.setBottomMargin(8);
    table.setFormat(format);
}

} // namespace

void MarkdownBrowser::doSetSource(const QUrl &url, QTextDocument::ResourceType type)
{
    QTextBrowser::doSetSource(url, type);
    restyle();
    if (url.hasFragment())
        scrollToAnchor(url.fragment());
}

QVariant MarkdownBrowser::loadResource(int type, const QUrl &name)
{
    if (type != QTextDocument::ImageResource)
        return QTextBrowser::loadResource(type, name);
    QImage picture(u':' + source().resolved(name).path());
    if (picture.width() > widestManualPicture) {
        picture = picture.scaledToWidth(qRound(widestManualPicture * devicePixelRatioF()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
    }
    return picture;
}

void MarkdownBrowser::changeEvent(QEvent *event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        restyle();
}

void MarkdownBrowser::restyle()
{
    QTextCursor batch(document());
    batch.beginEditBlock();
    document()->setDocumentMargin(20);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        for (QTextLayout::FormatRange words : block.textFormats()) {
            words.start += block.position();
            restyleManualWords(*document(), words, palette());
        }
        restyleManualBlock(block, palette());
    }
    for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame))
            restyleManualTable(*table, palette());
    }
    batch.endEditBlock();
}

} // namespace qpx
