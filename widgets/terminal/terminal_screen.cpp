#include "widgets/terminal/terminal_screen.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

#include <QScrollBar>

namespace pinbench {
namespace {

constexpr qsizetype mostKeptBytes = 256 * 1024;
/// Also for text, because one endless line would be laid out again for every byte.
constexpr qsizetype longestTextLine = 240;
constexpr qsizetype hexBytesPerLine = 16;

} // namespace

TerminalScreen::TerminalScreen(QWidget *parent)
    : Transcript(tr("Terminal"), tr("Open the port. What is sent (→) and received (←) appears here."), parent)
{
    m_drawSoon.setSingleShot(true);
    m_drawSoon.setInterval(40);
    connect(&m_drawSoon, &QTimer::timeout, this, &TerminalScreen::drawNew);
}

void TerminalScreen::add(Direction direction, const QByteArray &bytes)
{
    m_chunks.push_back({QTime::currentTime(), direction, bytes});
    m_keptBytes += bytes.size();
    for (; m_keptBytes > mostKeptBytes && m_chunks.size() > 1; m_chunks.pop_front())
        m_keptBytes -= m_chunks.front().bytes.size();
    m_undrawn = std::min(m_undrawn + 1, m_chunks.size());
    if (isVisible() && !m_drawSoon.isActive())
        m_drawSoon.start();
}

void TerminalScreen::showEvent(QShowEvent *event)
{
    Transcript::showEvent(event);
    drawNew();
}

void TerminalScreen::setStyle(Style style)
{
    m_style = style;
    clear();
    m_decoder.resetState();
    m_lineDirection.reset();
    m_undrawn = m_chunks.size();
    drawNew();
}

void TerminalScreen::forget()
{
    m_chunks.clear();
    m_keptBytes = 0;
    setStyle(m_style);
}

QByteArray TerminalScreen::receivedBytes() const
{
    QByteArray bytes;
    for (const Chunk &chunk : m_chunks)
        bytes += chunk.direction == Direction::Received ? chunk.bytes : QByteArray();
    return bytes;
}

QString TerminalScreen::render(const Chunk &chunk)
{
    QString text;
    const auto put = [&](const QString &piece) {
        if (m_lineEnded || m_lineDirection != chunk.direction ||
            m_lineLength >= (m_style.hex ? hexBytesPerLine : longestTextLine)) {
            text += (m_lineDirection ? u"\n"_s : QString()) +
                    (m_style.timeStamps ? clockText(chunk.time) + u"  "_s : QString());
            text += chunk.direction == Direction::Sent ? u"→ "_s : u"← "_s;
            m_lineDirection = chunk.direction;
            m_lineLength = 0;
            m_lineEnded = false;
        }
        text += piece;
        ++m_lineLength;
    };
    if (m_style.hex) {
        for (qsizetype index = 0; index < chunk.bytes.size(); ++index)
            put(hexDump(chunk.bytes.sliced(index, 1)) + u' ');
        return text;
    }
    // A character may be split between two received chunks.
    const QString decoded = chunk.direction == Direction::Received ? QString(m_decoder(chunk.bytes))
                                                                   : QString::fromUtf8(chunk.bytes);
    for (const QChar character : decoded) {
        const bool secondOfPair = std::exchange(m_afterReturn, character == u'\r') && character == u'\n';
        if (character != u'\r' && character != u'\n') {
            put(character.isPrint() || character.isSurrogate() || character == u'\t' ? character : u'·');
        } else if (!secondOfPair) {
            put(QString());
            m_lineEnded = true;
        }
    }
    return text;
}

void TerminalScreen::drawNew()
{
    QString text;
    for (; m_undrawn > 0; --m_undrawn)
        text += render(m_chunks[m_chunks.size() - m_undrawn]);
    const bool following = verticalScrollBar()->value() == verticalScrollBar()->maximum();
    QTextCursor end(document());
    end.movePosition(QTextCursor::End);
    end.insertText(text);
    if (following)
        verticalScrollBar()->setValue(verticalScrollBar()->maximum());
}

} // namespace pinbench
