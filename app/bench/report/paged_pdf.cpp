#include "app/bench/report/paged_pdf.h"

#include "protocols/base/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>
#include <QTextTable>

namespace pinbench {
namespace {

constexpr double footerHeight = 30;

/// A height at which a page may begin.
struct PageBreak {
    double top = 0;
    /// The heading row to repeat there.
    double headerTop = 0;
    double headerBottom = 0;
};

QList<PageBreak> possibleBreaks(const QTextDocument &document)
{
    const QAbstractTextDocumentLayout &layout = *document.documentLayout();
    QList<PageBreak> breaks;
    bool afterHeading = false;
    for (auto each = document.rootFrame()->begin(); !each.atEnd(); ++each) {
        const auto *table = qobject_cast<QTextTable *>(each.currentFrame());
        if (table == nullptr) {
            const QTextBlock block = each.currentBlock();
            if (block.text().isEmpty())
                continue;
            if (!afterHeading)
                breaks.append(PageBreak{layout.blockBoundingRect(block).top() - 2});
            afterHeading = block.blockFormat().headingLevel() > 0;
            continue;
        }
        const auto topOf = [&](int row) {
            return layout.blockBoundingRect(table->cellAt(row, 0).firstCursorPosition().block()).top() -
                   table->format().cellPadding() - 1;
        };
        if (!std::exchange(afterHeading, false))
            breaks.append(PageBreak{topOf(0)});
        for (int row = 2; table->format().headerRowCount() > 0 && row < table->rows(); ++row)
            breaks.append({topOf(row), topOf(0), topOf(1)});
    }
    return breaks;
}

/// Where each page begins, and where the last ends.
QList<PageBreak> pageCuts(const QList<PageBreak> &breaks, double end, double pageHeight)
{
    QList<PageBreak> cuts{{}};
    while (cuts.constLast().top < end) {
        const PageBreak last = cuts.constLast();
        const double limit =
            last.top + std::max(pageHeight / 2, pageHeight - (last.headerBottom - last.headerTop));
        const auto beyond = std::ranges::upper_bound(breaks, limit, {}, &PageBreak::top);
        const bool fits = beyond != breaks.begin() && (beyond - 1)->top > last.top;
        cuts.append(limit >= end ? PageBreak{end} : fits ? *(beyond - 1) : PageBreak{limit});
    }
    return cuts;
}

} // namespace

QByteArray pagedPdf(const QString &html, const QString &title, const QString &footer)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(96);
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({18, 18, 18, 12}, QPageLayout::Millimeter);
    writer.setTitle(title);
    writer.setCreator(u"Pinbench"_s);
    QTextDocument document;
    document.documentLayout()->setPaintDevice(&writer);
    document.setUseDesignMetrics(true);
    document.setHtml(html);
    document.setTextWidth(writer.width());

    const double end = document.size().height();
    const QList<PageBreak> cuts = pageCuts(possibleBreaks(document), end, writer.height() - footerHeight);
    QPainter painter(&writer);
    const auto paintStrip = [&](double from, double to, double at) {
        painter.save();
        painter.translate(0, at - from);
        document.drawContents(&painter, QRectF(0, from, writer.width(), to - from + 1));
        painter.restore();
        return at + to - from;
    };
    for (qsizetype page = 1; page < cuts.size(); ++page) {
        if (page > 1)
            writer.newPage();
        const PageBreak &cut = cuts.at(page - 1);
        paintStrip(cut.top, cuts.at(page).top,
                   cut.headerBottom > 0 ? paintStrip(cut.headerTop, cut.headerBottom, 0) : 0);
        painter.setFont(QFont(u"sans-serif"_s, 8));
        painter.setPen(Qt::darkGray);
        const QRectF line(4, writer.height() - footerHeight, writer.width() - 8, footerHeight);
        painter.drawText(line, Qt::AlignLeft | Qt::AlignBottom,
                         painter.fontMetrics().elidedText(footer, Qt::ElideRight, writer.width() - 110));
        painter.drawText(line, Qt::AlignRight | Qt::AlignBottom,
                         Tr::tr("Page %1 of %2").arg(page).arg(cuts.size() - 1));
    }
    painter.end();
    return buffer.data();
}

} // namespace pinbench
