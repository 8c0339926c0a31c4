#include "protocols/boards/fmodtcp/client.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

namespace pinbench::fmodtcp {
namespace {

Result<void> expectFunction(const Frame &answer, Function expected)
{
    if (answer.function == expected)
        return {};
    return malformedReply(
        Tr::tr("its function is %1, not %2")
            .arg(hexNumber(qToUnderlying(answer.function), 4), hexNumber(qToUnderlying(expected), 4)));
}

} // namespace

Task<Frame> Client::ask(Function function, QByteArray parameters, Effect effect)
{
    m_lastRequest = encode({.function = function, .transaction = ++m_transaction, .parameters = parameters});
    CO_LET(reply, co_await m_link.exchange(m_lastRequest, effect));
    co_return decode(reply);
}

QList<Register> Client::fitting(const QList<Register> &addresses) const
{
    qsizetype size = 0;
    for (qsizetype index = 0; index < addresses.size(); ++index) {
        const RegisterInfo *info = findRegister(addresses[index], model());
        size += 1 + (info != nullptr ? info->size : 0);
        if (size > maxParameters)
            return addresses.first(index);
    }
    return addresses;
}

Task<QList<Register>> Client::readSome(QList<Register> addresses)
{
    // An answer may hold fewer registers than were asked for, so the rest are asked for again. When it
    // holds none, the first is one that this board does not have.
    QList<Register> withheld;
    while (!addresses.isEmpty()) {
        CO_LET(answer, co_await ask(Function::Read, addressList(fitting(addresses)), Effect::Read));
        CO_TRY(expectFunction(answer, Function::ReadAnswer));
        CO_LET(entries, parseEntries(answer.parameters, model()));
        if (entries.isEmpty())
            withheld.append(addresses.takeFirst());
        for (const Entry &entry : std::as_const(entries)) {
            if (!addresses.removeOne(entry.address))
                co_return malformedReply(
                    Tr::tr("it holds %1, which was not asked for").arg(registerName(entry.address, model())));
            m_image.insert(entry.address, entry.value);
        }
    }
    co_return withheld;
}

Task<void> Client::readAvailable(QList<Register> addresses)
{
    CO_TRY(co_await readSome(addresses));
    co_return {};
}

Task<void> Client::read(QList<Register> addresses)
{
    CO_LET(withheld, co_await readSome(addresses));
    if (!withheld.isEmpty())
        co_return fail(
            ErrorKind::Refused,
            Tr::tr("The board gave no value for %1.").arg(registerName(withheld.constFirst(), model())));
    co_return {};
}

Task<void> Client::write(QList<Entry> entries)
{
    CO_LET(answer, co_await ask(Function::Write, entryList(entries), Effect::Write));
    co_return expectFunction(answer, Function::WriteAnswer);
}

Task<void> Client::writeAndVerify(Register address, QByteArray value)
{
    CO_TRY(co_await writeOne(address, value));
    CO_TRY(co_await readOne(address));
    if (m_image.value(address) != value)
        co_return didNotFollow(registerName(address, model()),
                               Tr::tr("It now holds %1.").arg(hexDump(m_image.value(address))));
    co_return {};
}

quint8 Client::byte(Register address) const
{
    return static_cast<quint8>(fromBigEndian(m_image.value(address)));
}

} // namespace pinbench::fmodtcp
