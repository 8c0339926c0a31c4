#pragma once

#include "protocols/link/dialect.h"
#include "widgets/controls/transcript.h"

#include <QStringDecoder>
#include <QTime>
#include <QTimer>

#include <deque>

namespace pinbench {

/// Bytes both ways, as text or in hex. It keeps the last quarter of a megabyte, and draws in batches.
class TerminalScreen : public Transcript
{
    Q_OBJECT

public:
    struct Style {
        bool hex = false;
        bool timeStamps = false;
    };

    explicit TerminalScreen(QWidget *parent = nullptr);

    void add(Direction direction, const QByteArray &bytes);
    void setStyle(Style style);
    void forget();
    /// What was received, of all that is kept.
    [[nodiscard]] QByteArray receivedBytes() const;

protected:
    void showEvent(QShowEvent *event) override;

private:
    struct Chunk {
        QTime time;
        Direction direction = Direction::Sent;
        QByteArray bytes;
    };

    void drawNew();
    [[nodiscard]] QString render(const Chunk &chunk);

    std::deque<Chunk> m_chunks;
    qsizetype m_keptBytes = 0;
    std::size_t m_undrawn = 0;
    Style m_style;
    QStringDecoder m_decoder{QStringConverter::Utf8};
    /// Of the line being drawn; nothing before the first.
    std::optional<Direction> m_lineDirection;
    qsizetype m_lineLength = 0;
    bool m_lineEnded = true;
    bool m_afterReturn = false;
    QTimer m_drawSoon;
};

} // namespace pinbench
