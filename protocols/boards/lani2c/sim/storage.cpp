#include "protocols/boards/lani2c/sim/storage.h"

#include "protocols/base/bytes.h"

namespace pinbench::lani2c {

qsizetype fieldOf(QByteArrayView parameters, qsizetype offset, qsizetype size)
{
    return offset + size <= parameters.size()
               ? static_cast<qsizetype>(fromLittleEndian(parameters.sliced(offset, size)))
               : 0;
}

QByteArray codeByte(Code code)
{
    return bytesOf({qToUnderlying(code)});
}

QByteArray SimulatedEeprom::answer(Command command, QByteArrayView parameters)
{
    const qsizetype address = fieldOf(parameters, 0, 2);
    if (command == Command::WriteMemoryBlock)
        return codeByte(write(address, parameters.sliced(4)));
    if (command < Command::WriteMemoryBlock)
        return codeByte(write(address, parameters.sliced(2)));

    const bool block = command == Command::ReadMemoryBlock;
    const qsizetype size = block                              ? fieldOf(parameters, 2, 2)
                           : command == Command::ReadMemory8  ? 1
                           : command == Command::ReadMemory16 ? 2
                                                              : 4;
    Code code = address + size > memorySize ? Code::MemoryAddress : Code::Ok;
    if (size < 1 || size > longestData)
        code = Code::MemorySize;
    const QByteArray data =
        code == Code::Ok ? m_cells.sliced(address, size) : QByteArray(block ? 0 : size, '\0');
    return codeByte(code) + (block ? bytesOf({0}) + toLittleEndian(data.size(), 2) : QByteArray()) + data;
}

Code SimulatedEeprom::write(qsizetype address, QByteArrayView bytes)
{
    if (address >= memorySize)
        return Code::MemoryAddress;
    if (address < firstUserAddress)
        return Code::MemoryRestricted;
    if (bytes.isEmpty() || bytes.size() > memoryPage)
        return Code::MemorySize;
    if (m_protected)
        return Code::MemoryProtected;
    const qsizetype page = address - address % memoryPage;
    for (qsizetype index = 0; index < bytes.size(); ++index)
        m_cells[page + (address + index) % memoryPage] = bytes[index];
    return Code::Ok;
}

void SimulatedVm::powerUp()
{
    m_runs = false;
    m_settled = QDeadlineTimer(0);
    m_verifiedSize = 0;
    if ((m_bootOptions & bootLoads) != 0)
        m_runs = loadStored(m_bootAddress) == Code::Ok && (m_bootOptions & bootStarts) != 0;
}

VmState SimulatedVm::state() const
{
    if (m_settled.hasExpired())
        return m_runs && m_verifiedSize > 0 ? VmState::Running : VmState::Stopped;
    return m_runs ? VmState::Starting : VmState::Stopping;
}

void SimulatedVm::request(bool run)
{
    if (state() != (run ? VmState::Running : VmState::Stopped))
        m_settled = QDeadlineTimer(std::chrono::milliseconds(40), Qt::PreciseTimer);
    m_runs = run && m_verifiedSize > 0;
}

QByteArray SimulatedVm::answer(Command command, QByteArrayView parameters)
{
    switch (command) {
    case Command::VmStart:
    case Command::VmStop:
        request(command == Command::VmStart);
        return {};
    case Command::VmGetState:
        return toLittleEndian(static_cast<quint8>(state()), 1);
    case Command::VmGetBoot:
        return codeByte(Code::Ok) + bytesOf({m_bootOptions}) + toLittleEndian(m_bootAddress, 2);
    default:
        return codeByte(execute(command, parameters));
    }
}

Code SimulatedVm::execute(Command command, QByteArrayView parameters)
{
    const qsizetype address = fieldOf(parameters, 0, 2);
    if (command == Command::VmSetBoot) {
        if (address < firstUserAddress || address >= memorySize)
            return Code::MemoryRestricted;
        m_bootAddress = address;
        m_bootOptions = byteAt(parameters, 2);
        return Code::Ok;
    }
    if (command == Command::VmIrqRequest || command == Command::VmIrqResult) {
        if (state() != VmState::Running)
            return Code::VmStopped;
        return command == Command::VmIrqRequest && parameters.size() < 2 ? Code::VmIrqSize : Code::Ok;
    }
    if (state() != VmState::Stopped)
        return command == Command::VmReset || command == Command::VmCodeLoaded ? Code::VmStopped
                                                                               : Code::VmRunning;
    switch (command) {
    case Command::VmLoadCode:
        return load(parameters);
    case Command::VmVerifyCode:
        return verify(parameters);
    case Command::VmLoadStored:
        return loadStored(address);
    case Command::VmReset:
        m_code.fill('\0');
        m_verifiedSize = 0;
        return Code::Ok;
    default:
        return m_verifiedSize > 0 ? Code::Ok : Code::VmNotLoaded;
    }
}

Code SimulatedVm::load(QByteArrayView parameters)
{
    const qsizetype address = fieldOf(parameters, 0, 2);
    const QByteArrayView block = parameters.sliced(4);
    if (address >= m_code.size())
        return Code::VmCodeAddress;
    if (block.isEmpty() || block.size() > longestData || address + block.size() > m_code.size())
        return Code::VmCodeSize;
    m_code.replace(address, block.size(), block);
    m_verifiedSize = 0;
    return Code::Ok;
}

Code SimulatedVm::verify(QByteArrayView parameters)
{
    const qsizetype size = fieldOf(parameters, 0, 2);
    m_verifiedSize = 0;
    if (size < 1 || size > largestCode)
        return Code::VmCodeSize;
    if (checksumOf(m_code.first(size)) != fieldOf(parameters, 2, 4))
        return Code::VmChecksum;
    m_verifiedSize = size;
    return Code::Ok;
}

Code SimulatedVm::loadStored(qsizetype address)
{
    if (address < firstUserAddress || address >= memorySize)
        return Code::MemoryAddress;
    const QByteArrayView stored = QByteArrayView(m_eeprom.cells()).sliced(address);
    const qsizetype size = fieldOf(stored, 0, 2);
    if (size < 1 || size > largestCode || size + 6 > stored.size())
        return Code::VmCodeSize;
    m_code.replace(0, size, stored.sliced(2, size));
    return verify(toLittleEndian(size, 2).append(stored.sliced(2 + size, 4)));
}

quint32 SimulatedVm::checksumOf(QByteArrayView code) const
{
    if (!m_sumsWords)
        return codeChecksum(code);
    quint32 sum = 0;
    for (qsizetype at = 0; at < code.size(); ++at)
        sum += quint32{byteAt(code, at)} << (8 * (at % 4));
    return 0U - sum;
}

} // namespace pinbench::lani2c
