#include "protocols/boards/ethdio48/client.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

namespace pinbench::ethdio48 {

Failure Client::outOfStep(const QString &problem, Effect effect)
{
    Error error = malformedReply(problem).value();
    m_link.drop(error);
    error.outcomeUnknown = effect == Effect::Write;
    return Failure(error);
}

Task<Packet> Client::exchange(QByteArray request, Effect effect)
{
    // A refusal fits every request, and one W_OK every write. So a read goes between such a reply and the
    // next write, and a second copy shows there.
    if (effect == Effect::Write && !m_lastReply.isEmpty() && decode(m_lastReply).type != type::readOk)
        CO_TRY(co_await readData());
    const QByteArray before = std::exchange(m_lastReply, {});
    const bool sameRequest = std::exchange(m_lastRequest, request) == request;
    CO_LET(reply, co_await m_link.exchange(request, effect));
    if (reply == before && !sameRequest && effect == Effect::Read)
        co_return outOfStep(Tr::tr("it is a copy of the reply before it"), effect);
    m_lastReply = reply;
    co_return decode(reply);
}

Task<QByteArray> Client::ask(QByteArray request, Effect effect)
{
    CO_LET(packet, co_await exchange(request, effect));
    if (packet.type == type::error)
        co_return refusedBecause(errorText(packet.payload));
    if (packet.type != (effect == Effect::Read ? type::readOk : type::writeOk))
        co_return outOfStep(
            Tr::tr("%1 does not answer %2").arg(boardText(packet.type), boardText(decode(request).type)),
            effect);
    co_return std::move(packet.payload);
}

Task<QByteArray> Client::readData()
{
    CO_LET(payload, co_await ask(encode(type::readAll), Effect::Read));
    const qsizetype size = payload.size() - 1;
    if (size < 1 || size > mostDataBytes || byteAt(payload, 0) != size)
        co_return malformedReply(Tr::tr("its count of data bytes does not fit its length"));
    co_return payload.sliced(1);
}

Task<QByteArray> Client::readStatus()
{
    CO_LET(status, co_await ask(encode(type::readStatus), Effect::Read));
    // Its size is unknown, so only the next reply shows that it ended where its length byte says.
    CO_TRY(co_await readData());
    co_return std::move(status);
}

} // namespace pinbench::ethdio48
