#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/theme.h"
#include "widgets/memory/hex_view.h"

#include <QGuiApplication>
#include <QPainter>
#include <QScrollBar>

namespace pinbench {
namespace {

// In digits.
constexpr int hexStart = 7;
constexpr int hexCell = 3;
constexpr int textStart = hexStart + bytesPerRow * hexCell + 3;

} // namespace

int HexView::digitWidth() const
{
    return fontMetrics().horizontalAdvance(u'0') +
           (width() > (textStart + bytesPerRow + 4) * (fontMetrics().horizontalAdvance(u'0') + 1) ? 1 : 0);
}

int HexView::rowHeight() const
{
    // After a comparison, the other byte stands under each that differs.
    return (fontMetrics().height() + 4) * (m_document && m_document->hasMarks() ? 2 : 1);
}

int HexView::visibleRows() const
{
    return std::max(1, viewport()->height() / rowHeight() - 1);
}

QRect HexView::hexRect(qint64 address) const
{
    const auto column = static_cast<int>(address % bytesPerRow);
    const auto row = static_cast<int>(address / bytesPerRow) - verticalScrollBar()->value() + 1;
    const int left = hexStart + column * hexCell + (column >= bytesPerRow / 2 ? 1 : 0);
    return {left * digitWidth() - horizontalScrollBar()->value(), row * rowHeight(), hexCell * digitWidth(),
            rowHeight()};
}

QRect HexView::textRect(qint64 address) const
{
    const auto column = static_cast<int>(address % bytesPerRow);
    return {(textStart + column) * digitWidth() - horizontalScrollBar()->value(), hexRect(address).top(),
            digitWidth(), rowHeight()};
}

qint64 HexView::addressAt(QPoint position) const
{
    int column = 0;
    while (column + 1 < bytesPerRow &&
           position.x() >= (m_inText ? textRect(column + 1) : hexRect(column + 1)).left())
        ++column;
    return (qint64{verticalScrollBar()->value()} + qFloor(static_cast<double>(position.y()) / rowHeight()) -
            1) *
               bytesPerRow +
           column;
}

void HexView::updateScrollBars()
{
    const int rows =
        m_document ? static_cast<int>((m_document->layout().size + bytesPerRow - 1) / bytesPerRow) : 0;
    verticalScrollBar()->setRange(0, std::max(0, rows - visibleRows()));
    verticalScrollBar()->setPageStep(visibleRows());
    horizontalScrollBar()->setRange(
        0, std::max(0, (textStart + bytesPerRow + 1) * digitWidth() - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
}

void HexView::resizeEvent(QResizeEvent * /*event*/)
{
    updateScrollBars();
}

void HexView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    const QColor muted = toneColor(Tone::Muted, palette());
    painter.setPen(muted);
    if (!m_document) {
        painter.setFont(QGuiApplication::font());
        painter.drawText(viewport()->rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_placeholder);
        return;
    }
    const qint64 first = qint64{verticalScrollBar()->value()} * bytesPerRow;
    const qint64 end = std::min(m_document->layout().size, first + (visibleRows() + 1) * bytesPerRow);
    for (int column = 0; column < bytesPerRow; ++column)
        painter.drawText(hexRect(first + column).translated(0, -rowHeight()), Qt::AlignCenter,
                         QString::number(column, 16).toUpper());
    for (qint64 address = first; address < end; address += bytesPerRow) {
        const QRect row(0, hexRect(address).top(), viewport()->width(), rowHeight());
        if (address < m_document->layout().firstWritable)
            painter.fillRect(row, blend(palette().color(QPalette::Base), muted, 0.16F));
        painter.drawText(row.adjusted(digitWidth() - horizontalScrollBar()->value(), 2, 0, 0), Qt::AlignTop,
                         hexNumber(address, 4).mid(2));
    }
    for (qint64 address = first; address < end; ++address)
        paintByte(painter, address);
}

void HexView::paintByte(QPainter &painter, qint64 address) const
{
    const std::optional<quint8> byte = m_document->at(address);
    const QByteArray bytes = toBigEndian(byte.value_or(0), 1);
    const bool changed = m_document->isChanged(address);
    const bool selected = selection().contains({address, address + 1});
    QFont shape = font();
    shape.setBold(changed);
    shape.setUnderline(changed);
    shape.setItalic(m_document->isStale(address));
    painter.setFont(shape);

    for (const bool text : {false, true}) {
        const QRect cell = text ? textRect(address) : hexRect(address);
        const QColor base = palette().color(QPalette::Base);
        const QColor highlight = palette().color(QPalette::Active, QPalette::Highlight);
        if (selected || changed)
            painter.fillRect(cell, selected ? blend(base, highlight, text == m_inText ? 0.35F : 0.15F)
                                            : blend(base, QColor(255, 196, 0), 0.3F));
        painter.setPen(byte && !m_document->isStale(address) ? palette().color(QPalette::Text)
                                                             : toneColor(Tone::Muted, palette()));
        const QRect own = cell.adjusted(0, 0, 0, m_document->hasMarks() ? -cell.height() / 2 : 0);
        if (byte || !text)
            painter.drawText(own, Qt::AlignCenter,
                             !byte  ? u"··"_s
                             : text ? printableText(bytes)
                                    : hexDump(bytes));
        if (const std::optional<quint8> other = m_document->markAt(address)) {
            const QByteArray otherBytes = toBigEndian(*other, 1);
            painter.setPen(toneColor(Tone::Bad, palette()));
            painter.drawText(own.translated(0, own.height()), Qt::AlignCenter,
                             text ? printableText(otherBytes) : hexDump(otherBytes));
            painter.drawRect(cell.adjusted(0, 1, -1, -2));
        }
        if (address == m_cursor && text == m_inText && hasFocus()) {
            const int left = text            ? cell.left()
                             : m_secondDigit ? cell.center().x()
                                             : cell.center().x() - digitWidth();
            painter.fillRect(left, cell.top() + 1, 2, cell.height() - 2, highlight);
        }
    }
}

} // namespace pinbench
