#include "app/bench/check/paged_pdf.h"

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

/// Where each row of the last table begins.
QList<double> rowTops(const QTextDocument &document)
{
    const auto *table = qobject_cast<QTextTable *>(document.rootFrame()->childFrames().constLast());
    QList<double> tops;
    for (int row = 0; row < table->rows(); ++row)
        tops.append(document.documentLayout()
                        ->blockBoundingRect(table->cellAt(row, 0).firstCursorPosition().block())
                        .top() -
                    table->format().cellPadding() - 1);
    return tops;
}

/// Where each page begins, and where the last ends.
QList<double> pageCuts(const QList<double> &rows, double end, double pageHeight)
{
    const double header = rows.size() > 1 ? rows[1] - rows[0] : 0;
    QList<double> cuts{0};
    while (cuts.constLast() < end) {
        const double limit = cuts.constLast() + pageHeight - (cuts.size() > 1 ? header : 0);
        const auto beyond = std::ranges::upper_bound(rows, limit);
        const bool rowFits = beyond != rows.begin() && *(beyond - 1) > cuts.constLast();
        cuts.append(limit >= end ? end : rowFits ? *(beyond - 1) : limit);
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
    const QList<double> rows = rowTops(document);
    const QList<double> cuts = pageCuts(rows, end, writer.height() - footerHeight);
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
        paintStrip(cuts[page - 1], cuts[page],
                   page > 1 && rows.size() > 1 ? paintStrip(rows[0], rows[1], 0) : 0);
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
