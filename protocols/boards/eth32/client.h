#pragma once

#include "protocols/boards/eth32/codec.h"
#include "protocols/link/link.h"

namespace pinbench::eth32 {

/// Sends commands and queries in batches, and keeps the last reply to each query.
class Client
{
public:
    explicit Client(Link &link) : m_link(link) {}

    /// Sends the commands once, and the queries behind them in the same segment as far as window() allows.
    /// Commands have no reply, so there must be a query.
    Task<void> send(QList<Block> commands, QList<Query> queries, Effect effect,
                    std::chrono::milliseconds work = {});
    Task<void> ask(const QList<Query> &queries) { return send({}, queries, Effect::Read); }
    Task<void> write(const Block &command, const Query &readBack)
    {
        return send({command}, {readBack}, Effect::Write);
    }
    Task<void> askOne(Command command, quint8 index) { return ask({{command, index}}); }

    /// How many queries may be outstanding. The size of the board's send queue is unknown, so this shrinks
    /// when replies are dropped.
    [[nodiscard]] qsizetype window() const { return m_window; }
    void widenWindow() { m_window = widestWindow; }
    [[nodiscard]] Block reply(Command command, quint8 index = 0) const;
    /// The value in the last reply, wherever the command has it.
    [[nodiscard]] quint8 byte(Command command, quint8 index = 0) const;
    [[nodiscard]] quint16 word(Command command, quint8 index = 0) const;

private:
    static constexpr qsizetype widestWindow = 24;

    /// Returns the queries that got no reply.
    Task<QList<Query>> sendBatch(QList<Block> commands, QList<Query> queries, Effect effect,
                                 std::chrono::milliseconds work);

    Link &m_link;
    QHash<quint16, Block> m_replies;
    quint8 m_sequence = 0;
    qsizetype m_window = widestWindow;
};

} // namespace pinbench::eth32
