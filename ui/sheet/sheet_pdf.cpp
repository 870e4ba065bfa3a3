#include "ui/sheet/sheet_pdf.h"

#include <QBuffer>
#include <QPdfWriter>

namespace qpx {
namespace {

/// The height that must be free for a line, with those that it keeps with.
double roomForLine(const std::vector<Sheet::Line> &lines, std::size_t index)
{
    double room = 0;
    for (; index < lines.size(); ++index) {
        room += lines[index].spaceAbove + lines[index].piece.height();
        if (!lines[index].keepsWithNext)
            break;
    }
    return room;
}

void printSheet(const Sheet &sheet, QPdfWriter &pdf)
{
    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::Antialiasing);
    const Typesetter small = Typesetter(sheet.theme(), 0.85).coloured(sheet.theme().muted);
    int page = 1;
    const auto numberPage = [&] {
        const Piece number = small.text(QString::number(page++));
        number.paint(painter, {pageTextArea.center().x() - number.width / 2, pageTextArea.bottom() + 34});
    };

    double top = pageTextArea.top();
    for (std::size_t k = 0; k < sheet.lines().size(); ++k) {
        const Sheet::Line &line = sheet.lines()[k];
        // A group longer than a page starts on a fresh one, and is then broken where it must be.
        const bool startsGroup = k == 0 || !sheet.lines()[k - 1].keepsWithNext;
        const double needed = startsGroup ? roomForLine(sheet.lines(), k) : line.piece.height();
        if (k > 0 && top + needed > pageTextArea.bottom()) {
            numberPage();
            pdf.newPage();
            top = pageTextArea.top();
        } else {
            top += line.spaceAbove;
        }
        line.piece.paint(painter, {pageTextArea.left(), top + line.piece.ascent});
        top += line.piece.height();
    }
    numberPage();
}

} // namespace

QByteArray sheetAsPdf(const Sheet &sheet, const QString &title)
{
    constexpr int dotsToTheInch = 96;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(title);
    pdf.setCreator("QP Explorer");
    pdf.setResolution(dotsToTheInch);
    pdf.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Portrait, {}));
    printSheet(sheet, pdf);
    return buffer.data();
}

} // namespace qpx
