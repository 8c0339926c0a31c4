#include "protocols/boards/eth32/client.h"

#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

namespace pinbench::eth32 {
namespace {

quint16 replyKey(Command command, quint8 index)
{
    return static_cast<quint16>(qToUnderlying(command) << 8 | index);
}

} // namespace

Task<void> Client::send(QList<Block> commands, QList<Query> queries, Effect effect,
                        std::chrono::milliseconds work)
{
    // Each batch gets at least one reply, so each makes headway.
    while (!queries.isEmpty()) {
        const QList<Query> batch = queries.mid(0, m_window);
        CO_LET(unanswered, co_await sendBatch(commands, batch, effect, work));
        commands.clear();
        queries = unanswered + queries.mid(batch.size());
    }
    co_return {};
}

Task<QList<Query>> Client::sendBatch(QList<Block> commands, QList<Query> queries, Effect effect,
                                     std::chrono::milliseconds work)
{
    QByteArray request;
    for (const Block &command : std::as_const(commands))
        request += command.bytes();
    const quint8 first = m_sequence;
    for (const Query &query : std::as_const(queries))
        request += query.block(m_sequence++).bytes();

    const Patience patience{.work = work, .repliesMayBeDropped = true};
    CO_LET(replies, co_await m_link.exchangeAll(request, effect, patience));
    QList<Query> unanswered = queries;
    for (const QByteArray &bytes : std::as_const(replies)) {
        const Block block = Block::from(bytes);
        const Query &query = queries.at(static_cast<quint8>(block.byte(1) - first));
        if (isIndexed(query.command) && block.byte(2) != query.index)
            co_return malformedReply(
                Tr::tr("it is about number %1, and %2 was asked for").arg(block.byte(2)).arg(query.index));
        m_replies.insert(replyKey(query.command, query.index), block);
        unanswered.removeOne(query);
    }
    if (!unanswered.isEmpty())
        m_window = std::max<qsizetype>(1, std::min(m_window - 1, replies.size()));
    co_return unanswered;
}

Block Client::reply(Command command, quint8 index) const
{
    return m_replies.value(replyKey(command, index));
}

quint8 Client::byte(Command command, quint8 index) const
{
    return reply(command, index).byte(isIndexed(command) ? 3 : 2);
}

quint16 Client::word(Command command, quint8 index) const
{
    return reply(command, index).word(isIndexed(command) ? 3 : 2);
}

} // namespace pinbench::eth32
