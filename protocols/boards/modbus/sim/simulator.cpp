#include "protocols/boards/modbus/sim/simulator.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

#include <array>
#include <cmath>

namespace pinbench::modbus {

namespace {

using namespace std::chrono_literals;

constexpr int modbusConnections = 8;
constexpr int pinCount = 16;
constexpr int firstCoil = 16;
constexpr int analogInputs = 4;
constexpr int analogOutputs = 2;
constexpr int firstSpare = 100;
constexpr int spareRegisters = 200;
/// It takes more, and then drives and reads back this.
constexpr quint16 mostMillivolts = 10000;

QString terminalOf(int unit, const QString &name)
{
    return unit == 1 ? name : u"%1/%2"_s.arg(unit).arg(name);
}

QByteArray identification()
{
    QByteArray pdu = bytesOf({0x2B, readIdentification, 1, 1, 0, 0, 3});
    quint8 id = 0;
    for (const QByteArray &text :
         {simulatorVendor.toByteArray(), QByteArray("Modbus I/O"), QByteArray("1.0")})
        pdu += bytesOf({id++}) + toBigEndian(text.size(), 1) + text;
    return pdu;
}

} // namespace

Result<std::unique_ptr<Simulator>> ModbusSimulator::make(const SimulatorSetup &setup)
{
    TRY(setup.allowOnly({u"identity"_s, u"units"_s}));
    TRY_LET(identity, setup.choice(u"identity"_s, {u"answered"_s, u"refused"_s, u"silent"_s}));
    TRY_LET(units, setup.option(u"units"_s, Range{.maximum = 247}, 0.0));
    return std::make_unique<ModbusSimulator>(
        setup.address, Build{static_cast<Identification>(identity), static_cast<int>(units.integer())});
}

RegisterMap ModbusSimulator::map()
{
    QStringList rows;
    for (int pin = 0; pin < pinCount; ++pin)
        rows.append(u"di%1,discrete,%1"_s.arg(pin));
    for (int pin = 0; pin < pinCount; ++pin)
        rows.append(u"do%1,coil,%2,,,,,,rw"_s.arg(pin).arg(firstCoil + pin));
    for (int input = 0; input < analogInputs; ++input)
        rows.append(u"ai%1,input,%1,i16,,0.001,,V,,-10,10"_s.arg(input));
    for (int output = 0; output < analogOutputs; ++output)
        rows.append(u"ao%1,holding,%1,u16,,0.001,,V,rw,0,10"_s.arg(output));
    rows.append(u"setpoint,holding,100,f32,cdab,,,bar,rw,0,16"_s);
    RegisterMap map;
    const QStringList columns = mapColumns();
    for (const QString &row : std::as_const(rows)) {
        MapCells cells;
        for (int column = 0; column < columns.size(); ++column)
            cells.insert(columns.at(column), row.section(u',', column, column));
        if (const Result<void> added = addToMap(map, cells); !added)
            qFatal("%s", qPrintable(added.error().text()));
    }
    return map;
}

ModbusSimulator::ModbusSimulator(const BoardAddress &address, const Build &build)
    : Simulator(address, modbusConnections), m_build(build)
{
    ModbusSimulator::powerUp();
    for (int unit = 1; unit <= std::max(1, build.units); ++unit) {
        for (int pin = 0; pin < 4; ++pin)
            terminals().wire(terminalOf(unit, u"do%1"_s.arg(pin)), terminalOf(unit, u"di%1"_s.arg(pin)));
        for (int input = 0; input < analogInputs - 1; ++input)
            terminals().feed(terminalOf(unit, u"ai%1"_s.arg(input)),
                             source::sampleSignal(input + unit, 0, 10));
        terminals().wire(terminalOf(unit, u"ao0"_s), terminalOf(unit, u"ai3"_s));
        terminals().feed(terminalOf(unit, u"di4"_s), source::square(0, 1, 5000ms));
    }
}

void ModbusSimulator::powerUp()
{
    Outputs fresh;
    for (int pin = 0; pin < pinCount; ++pin)
        fresh.coils[firstCoil + pin] = 0;
    for (int output = 0; output < analogOutputs; ++output)
        fresh.holding[output] = 0;
    for (int spare = 0; spare < spareRegisters; ++spare)
        fresh.holding[firstSpare + spare] = 0;
    for (int unit = 1; unit <= std::max(1, m_build.units); ++unit)
        m_outputs[unit] = fresh;
}

std::optional<double> ModbusSimulator::driven(const QString &channel) const
{
    const int unit = channel.contains(u'/') ? channel.section(u'/', 0, 0).toInt() : 1;
    const QString name = channel.section(u'/', -1);
    if (!m_outputs.contains(unit))
        return std::nullopt;
    if (const std::optional<int> pin = numberAfter(u"do", name))
        return valueAt(unit, RegisterArea::Coil, firstCoil + *pin);
    const int output = numberAfter(u"ao", name).value_or(analogOutputs);
    return output < analogOutputs ? std::optional(m_outputs.at(unit).holding.at(output) / 1000.0)
                                  : std::nullopt;
}

std::optional<quint16> ModbusSimulator::valueAt(int unit, RegisterArea area, int address) const
{
    if (area == RegisterArea::Discrete)
        return address < pinCount
                   ? std::optional<quint16>(terminals().senseBit(terminalOf(unit, u"di%1"_s.arg(address))))
                   : std::nullopt;
    if (area == RegisterArea::Input) {
        const double volts =
            std::clamp(terminals().sense(terminalOf(unit, u"ai%1"_s.arg(address))).value_or(0), -10.0, 10.0);
        return address < analogInputs ? std::optional(static_cast<quint16>(std::lround(volts * 1000)))
                                      : std::nullopt;
    }
    const std::map<int, quint16> &values =
        area == RegisterArea::Coil ? m_outputs.at(unit).coils : m_outputs.at(unit).holding;
    return values.contains(address) ? std::optional(values.at(address)) : std::nullopt;
}

tl::expected<QByteArray, Exception> ModbusSimulator::read(int unit, const RegisterRange &range)
{
    if (range.count < 1 || range.count > longestRead(range.area))
        return tl::unexpected(Exception::Value);
    QByteArray content;
    for (int address = range.address; address < range.end(); ++address) {
        const std::optional<quint16> value = valueAt(unit, range.area, address);
        if (!value)
            return tl::unexpected(Exception::Address);
        content += toBigEndian(*value, holdsBits(range.area) ? 1 : 2);
    }
    const QByteArray data = holdsBits(range.area) ? packBits(content) : content;
    return readPdu(range).first(1) + toBigEndian(data.size(), 1) + data;
}

tl::expected<QByteArray, Exception> ModbusSimulator::write(int unit, QByteArrayView pdu)
{
    countWrite();
    const Function function{byteAt(pdu, 0)};
    const bool coils = function == Function::WriteCoil || function == Function::WriteCoils;
    const int address = bigEndian16(pdu, 1);
    const quint16 word = bigEndian16(pdu, 3);
    QList<quint16> values;
    if (function == Function::WriteRegister ||
        (function == Function::WriteCoil && (word == 0 || word == 0xFF00)))
        values.append(coils ? word != 0 : word);
    const qsizetype size = coils ? (word + 7) / 8 : 2 * word;
    if (function >= Function::WriteCoils && pdu.size() == 6 + size && byteAt(pdu, 5) == size) {
        for (int index = 0; index < word; ++index)
            values.append(coils ? bitOf(byteAt(pdu, 6 + index / 8), index % 8)
                                : bigEndian16(pdu, 6 + 2 * index));
    }
    if (values.isEmpty())
        return tl::unexpected(Exception::Value);
    std::map<int, quint16> changed = coils ? m_outputs.at(unit).coils : m_outputs.at(unit).holding;
    for (int index = 0; index < values.size(); ++index) {
        if (!changed.contains(address + index))
            return tl::unexpected(Exception::Address);
        changed[address + index] =
            address + index < analogOutputs ? std::min(values.at(index), mostMillivolts) : values.at(index);
    }
    (coils ? m_outputs.at(unit).coils : m_outputs.at(unit).holding) = changed;
    return pdu.first(5).toByteArray();
}

tl::expected<QByteArray, Exception> ModbusSimulator::answer(int unit, QByteArrayView pdu)
{
    static constexpr std::array areas{RegisterArea::Coil, RegisterArea::Discrete, RegisterArea::Holding,
                                      RegisterArea::Input};
    if (m_build.units == 0)
        unit = 1;
    if (!m_outputs.contains(unit) || !terminals().senseBit(terminalOf(unit, u"power"_s), true))
        return tl::unexpected(Exception::NoAnswer);
    const Function function{byteAt(pdu, 0)};
    if (function == Function::Encapsulated && m_build.identification != Identification::Refused)
        return m_build.identification == Identification::Silent ? QByteArray() : identification();
    const bool reads = function >= Function::ReadCoils && function <= Function::ReadInput;
    if (!reads && function != Function::WriteCoil && function != Function::WriteRegister &&
        function != Function::WriteCoils && function != Function::WriteRegisters)
        return tl::unexpected(Exception::Function);
    if (pdu.size() < 5)
        return tl::unexpected(Exception::Value);
    return reads ? read(unit, {areas.at(byteAt(pdu, 0) - 1), bigEndian16(pdu, 1), bigEndian16(pdu, 3)})
                 : write(unit, pdu);
}

QByteArray ModbusSimulator::serve(Session &session)
{
    QByteArray answers;
    QByteArray &input = session.input();
    for (Cut next = cut(input); next.kind != Cut::Kind::NeedMore; next = cut(input)) {
        if (next.kind == Cut::Kind::Malformed) {
            input.clear();
            break;
        }
        const QByteArray frame = input.first(next.size);
        input.remove(0, next.size);
        const tl::expected<QByteArray, Exception> pdu = answer(byteAt(frame, 6), frame.sliced(headerSize));
        const QByteArray reply = pdu ? *pdu
                                     : toBigEndian(byteAt(frame, headerSize) | exceptionFlag, 1) +
                                           bytesOf({qToUnderlying(pdu.error())});
        if (!reply.isEmpty())
            answers += frameOf(bigEndian16(frame, 0), byteAt(frame, 6), reply);
    }
    return answers;
}

} // namespace pinbench::modbus
