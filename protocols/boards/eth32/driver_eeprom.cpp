#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/eth32/driver.h"

namespace pinbench::eth32 {

Memory *Eth32Driver::memory()
{
    constexpr quint8 firstWithEeprom = 3;
    return m_client.byte(Command::GetFirmware) >= firstWithEeprom ? this : nullptr;
}

MemoryLayout Eth32Driver::memoryLayout() const
{
    return {.name = Tr::tr("board’s EEPROM"), .size = eepromSize};
}

qsizetype Eth32Driver::longestReadAt(qint64 /*offset*/) const
{
    return 2 * m_client.window();
}

qsizetype Eth32Driver::longestWriteAt(qint64 /*offset*/) const
{
    // Each byte holds up the whole board for about 9 ms.
    return 3;
}

Task<QByteArray> Eth32Driver::readMemory(qint64 offset, qsizetype size)
{
    QList<Query> queries;
    for (qint64 address = offset; address < offset + size; address += 2)
        queries.append({Command::ReadEeprom, static_cast<quint8>(address)});
    CO_TRY(co_await m_client.ask(queries));
    QByteArray bytes;
    for (const Query &query : std::as_const(queries))
        bytes += toBigEndian(m_client.word(query.command, query.index), 2);
    co_return bytes.first(size);
}

Task<void> Eth32Driver::writeMemory(qint64 offset, QByteArray bytes)
{
    // There is no command for two bytes.
    const qsizetype step = bytes.size() == 3 ? 3 : 1;
    QList<Block> commands;
    for (qsizetype at = 0; at < bytes.size(); at += step)
        commands.append(writeEeprom(static_cast<quint8>(offset + at), bytes.sliced(at, step)));
    return m_client.send(commands, {{Command::Ping}}, Effect::Write, 10ms * bytes.size());
}

} // namespace pinbench::eth32
