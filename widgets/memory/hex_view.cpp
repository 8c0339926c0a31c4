#include "widgets/memory/hex_view.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScrollBar>

namespace pinbench {

HexView::HexView(QWidget *parent) : QAbstractScrollArea(parent)
{
    setAccessibleName(tr("Memory contents"));
    setFont(scaledFont(fixedFont(), 1.1));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setCursor(Qt::IBeamCursor);
}

void HexView::setDocument(HexDocument *document, const QString &placeholder)
{
    if (m_document)
        m_document->disconnect(viewport());
    m_document = document;
    m_placeholder = placeholder;
    updateScrollBars();
    if (document != nullptr) {
        connect(document, &HexDocument::changed, viewport(), [this] {
            updateScrollBars();
            viewport()->update();
        });
        moveTo(document->layout().firstWritable, false);
        // A little of the read-only part stays in view.
        verticalScrollBar()->setValue(static_cast<int>(m_cursor / bytesPerRow) - 2);
    }
    viewport()->update();
}

void HexView::select(AddressRange range)
{
    moveTo(range.end - 1, false);
    moveTo(range.first, true);
}

void HexView::moveTo(qint64 address, bool extend)
{
    m_cursor = std::clamp<qint64>(address, 0, m_document->layout().size - 1);
    if (!extend)
        m_anchor = m_cursor;
    m_secondDigit = false;
    const auto row = static_cast<int>(m_cursor / bytesPerRow);
    verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), row - visibleRows() + 1, row));
    const std::optional<quint8> byte = m_document->at(m_cursor);
    setAccessibleDescription(hexNumber(m_cursor, 4) + u": "_s +
                             (byte ? hexNumber(*byte, 2) : tr("not read")));
    viewport()->update();
    emit selectionChanged();
}

bool HexView::navigate(const QKeyEvent &event)
{
    const bool far = event.modifiers().testFlag(Qt::ControlModifier);
    const qint64 rowStart = m_cursor - m_cursor % bytesPerRow;
    const qint64 size = m_document->layout().size;
    const QHash<int, qint64> targets{
        {Qt::Key_Left, m_cursor - 1},
        {Qt::Key_Right, m_cursor + 1},
        {Qt::Key_Up, m_cursor >= bytesPerRow ? m_cursor - bytesPerRow : m_cursor},
        {Qt::Key_Down, m_cursor + bytesPerRow < size ? m_cursor + bytesPerRow : m_cursor},
        {Qt::Key_PageUp, m_cursor - visibleRows() * bytesPerRow},
        {Qt::Key_PageDown, m_cursor + visibleRows() * bytesPerRow},
        {Qt::Key_Home, far ? 0 : rowStart},
        {Qt::Key_End, far ? size - 1 : rowStart + bytesPerRow - 1},
        {Qt::Key_Backspace, m_secondDigit ? m_cursor : m_cursor - 1},
    };
    if (targets.contains(event.key()))
        moveTo(targets.value(event.key()), event.modifiers().testFlag(Qt::ShiftModifier));
    return targets.contains(event.key());
}

void HexView::keyPressEvent(QKeyEvent *event)
{
    if (!m_document || navigate(*event))
        return;
    Result<void> result;
    if (event->key() == Qt::Key_F6) {
        m_inText = !m_inText;
        moveTo(m_cursor, true);
    } else if (event->matches(QKeySequence::SelectAll)) {
        select(m_document->layout().whole());
    } else if (event->matches(QKeySequence::Copy)) {
        result = copy();
    } else if (event->matches(QKeySequence::Paste)) {
        result = paste();
    } else if (event->text().size() == 1 && isTyping(*event)) {
        result = type(event->text().front());
    } else {
        event->ignore();
    }
    if (!result)
        emit refused(result.error());
}

Result<void> HexView::type(QChar character)
{
    bool isDigit = false;
    const int digit = QString(character).toInt(&isDigit, 16);
    if (m_inText ? character > u'~' : !isDigit)
        return {};
    const qint64 address = selection().first;
    const int present = m_document->at(address).value_or(0);
    const bool second = m_secondDigit && !m_inText;
    const int byte = m_inText ? character.unicode()
                     : second ? (present & 0xF0) | digit
                              : digit << 4 | (present & 0x0F);
    TRY(m_document->edit({address, toBigEndian(byte, 1)}, second));
    moveTo(m_inText || second ? address + 1 : address, false);
    m_secondDigit = !m_inText && !second;
    return {};
}

Result<void> HexView::copy() const
{
    const MemoryImage bytes = m_document->contents(selection());
    if (bytes.byteCount() != selection().size())
        return invalid(tr("Part of the selection has not been read."));
    const QByteArray flat = bytes.flattened(bytes.first());
    // Text that is not all printable would not paste back as it was.
    const bool asText = m_inText && printableText(flat).toLatin1() == flat && !flat.contains('\xB7');
    QGuiApplication::clipboard()->setText(asText ? QString::fromLatin1(flat) : hexDump(flat));
    return {};
}

Result<void> HexView::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    TRY_LET(bytes, m_inText ? text.toUtf8() : parseHexBytes(text));
    const qint64 address = selection().first;
    TRY(m_document->edit({address, bytes}));
    moveTo(address + bytes.size(), false);
    return {};
}

void HexView::mousePressEvent(QMouseEvent *event)
{
    if (!m_document || event->button() != Qt::LeftButton)
        return;
    m_inText = event->pos().x() >= textRect(0).left() - digitWidth();
    moveTo(addressAt(event->pos()), event->modifiers().testFlag(Qt::ShiftModifier));
}

void HexView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_document && event->buttons().testFlag(Qt::LeftButton))
        moveTo(addressAt(event->pos()), true);
}

} // namespace pinbench
