#include "protocols/boards/lani2c/describe.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/lani2c/codec.h"

namespace pinbench::lani2c {
namespace {

/// A letter for each leading field: a for a memory address, n for a count, s for an I2C address in a byte
/// and S for one in a word, r for a result, f for a frequency, and - for a byte to pass over. What follows
/// them is data.
struct Layout {
    Command command;
    QStringView name;
    QByteArrayView sent;
    QByteArrayView received;
};

constexpr std::array layouts{
    Layout{Command::SetMode, u"Set or get mode"},
    Layout{Command::WriteMemory8, u"Write memory", "a", "r"},
    Layout{Command::WriteMemory16, u"Write memory", "a", "r"},
    Layout{Command::WriteMemory32, u"Write memory", "a", "r"},
    Layout{Command::WriteMemoryBlock, u"Write memory", "an", "r"},
    Layout{Command::ReadMemory8, u"Read memory byte", "a", "r"},
    Layout{Command::ReadMemory16, u"Read memory word", "a", "r"},
    Layout{Command::ReadMemory32, u"Read memory double word", "a", "r"},
    Layout{Command::ReadMemoryBlock, u"Read memory", "an", "r-n"},
    Layout{Command::GetNetConfig, u"Get network configuration"},
    Layout{Command::SaveSettings, u"Save settings"},
    Layout{Command::ResetSettings, u"Reset settings"},
    Layout{Command::GetProtection, u"Get write protection"},
    Layout{Command::GetIrqMode, u"Get IRQ mode"},
    Layout{Command::VmData, u"VM data"},
    Layout{Command::VmStart, u"VM start"},
    Layout{Command::VmStop, u"VM stop"},
    Layout{Command::VmGetState, u"VM get state"},
    Layout{Command::VmIrqRequest, u"VM interrupt request"},
    Layout{Command::VmIrqResult, u"VM interrupt result"},
    Layout{Command::VmLoadCode, u"VM load code", "an", "r"},
    Layout{Command::VmVerifyCode, u"VM verify code", "n", "r"},
    Layout{Command::VmLoadStored, u"VM load from memory", "a", "r"},
    Layout{Command::VmSetBoot, u"VM set boot options", "a"},
    Layout{Command::VmGetBoot, u"VM get boot options"},
    Layout{Command::VmReset, u"VM reset"},
    Layout{Command::VmCodeLoaded, u"VM is code loaded"},
    Layout{Command::SetGateway, u"Set gateway"},
    Layout{Command::SetMask, u"Set mask"},
    Layout{Command::SetMac, u"Set MAC"},
    Layout{Command::SetIp, u"Set IP address"},
    Layout{Command::SetTcpPort, u"Set TCP port"},
    Layout{Command::SetUdpPort, u"Set UDP port"},
    Layout{Command::SetVmTcpPort, u"Set VM TCP port"},
    Layout{Command::SetVmUdpPort, u"Set VM UDP port"},
    Layout{Command::LoadFactory, u"Load factory settings"},
    Layout{Command::Reinit, u"Reinitialise"},
    Layout{Command::SetProtection, u"Set write protection"},
    Layout{Command::SetKeepAlive, u"Set keep-alive"},
    Layout{Command::SetVmKeepAlive, u"Set VM keep-alive"},
    Layout{Command::SetLinkCheck, u"Set link check"},
    Layout{Command::I2cWrite, u"I2C write", "Sn", "srn"},
    Layout{Command::I2cRead, u"I2C read", "Sn", "srn"},
    Layout{Command::SetFrequency, u"Set I2C frequency", "--f"},
    Layout{Command::GetFrequency, u"Get I2C frequency"},
    Layout{Command::I2cScan, u"I2C scan"},
    Layout{Command::SetIrqMode, u"Set IRQ mode"},
    Layout{Command::I2cCheck, u"I2C check", "s", "sr"},
    Layout{Command::I2cWriteRead, u"I2C write and read", "Snn", "srn"},
    Layout{Command::IrqEvent, u"IRQ event"},
    Layout{Command::WriteSlaveBuffer, u"Write slave buffer"},
    Layout{Command::SlaveData, u"Slave data"},
    Layout{Command::SetSlaveAddress, u"Set slave address"},
};

QString describeField(char field, quint64 value)
{
    switch (field) {
    case 'a':
        return u"at "_s + hexNumber(value, 4);
    case 'n':
        return u"length %1"_s.arg(value);
    case 's':
    case 'S':
        return u"chip "_s + hexNumber(value >> 1, 2);
    case 'r':
        return value == 0 ? u"OK"_s : codeText(static_cast<Code>(value));
    case 'f':
        return u"%1 Hz"_s.arg(value);
    default:
        return {};
    }
}

QString describeFields(QByteArrayView fields, QByteArrayView body)
{
    QStringList parts;
    for (const char field : fields) {
        const qsizetype size = field == 'f' ? 4 : QByteArrayView("anS").contains(field) ? 2 : 1;
        if (body.size() < size)
            break;
        parts.append(describeField(field, fromLittleEndian(body.first(size))));
        body = body.sliced(size);
    }
    if (!body.isEmpty())
        parts.append(u"[%1]"_s.arg(hexDump(body)));
    return joined(parts, u", "_s);
}

} // namespace

QString describe(Direction direction, QByteArrayView frames, QByteArrayView /*request*/)
{
    const bool sent = direction == Direction::Sent;
    if (sent ? frames.size() < 2 : cut(frames).kind != Cut::Kind::Frame)
        return {};
    const Reply frame =
        sent ? Reply{static_cast<Command>(fromLittleEndian(frames.first(2))), frames.sliced(2).toByteArray()}
             : decodeReply(frames);
    if (const QString refusal = refusalText(frame.command); !refusal.isEmpty())
        return u"Refused: "_s + refusal;
    const auto *layout = std::ranges::find(layouts, frame.command, &Layout::command);
    if (layout == layouts.end())
        return u"Command "_s + hexNumber(qToUnderlying(frame.command), 4);
    return joined(
        {layout->name.toString(), describeFields(sent ? layout->sent : layout->received, frame.body)},
        u": "_s);
}

} // namespace pinbench::lani2c
