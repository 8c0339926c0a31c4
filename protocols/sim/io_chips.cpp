#include "protocols/sim/io_chips.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

#include <QDeadlineTimer>

#include <array>
#include <cmath>

namespace pinbench {

namespace {

class NamedChip : public SimulatedChip
{
public:
    NamedChip(const char *kind, quint8 address)
        : m_address(address),
          m_prefix(QString::fromLatin1(kind) + u'@' + hexNumber(address, 2).toLower() + u'.')
    {
    }
    [[nodiscard]] bool answers(quint8 address) const override { return address == m_address; }

protected:
    [[nodiscard]] double sense(const QString &name, double floating) const
    {
        return terminals->sense(m_prefix + name).value_or(floating);
    }
    /// -1 unless it is such a pin of this chip.
    [[nodiscard]] int pinNumber(const QString &port, const QString &channel) const
    {
        const int number = numberAfter(QString(m_prefix + port), channel).value_or(-1);
        return number < 8 ? number : -1;
    }
    [[nodiscard]] bool isOwn(const QString &name, const QString &channel) const
    {
        return channel == m_prefix + name;
    }

private:
    quint8 m_address;
    QString m_prefix;
};

/// Registers behind a pointer that stays where it was put.
class PointerChip : public NamedChip
{
public:
    PointerChip(const char *kind, quint8 address, QByteArrayList content)
        : NamedChip(kind, address), registers(std::move(content))
    {
    }

    bool write(quint8 /*address*/, const QByteArray &bytes, bool /*stops*/) override
    {
        if (byteAt(bytes, 0) >= registers.size())
            return false;
        m_pointer = byteAt(bytes, 0);
        if (const qsizetype size = registers.at(m_pointer).size(); bytes.size() > size) {
            registers[m_pointer] = bytes.sliced(1, size);
            written(m_pointer);
        }
        return true;
    }

    QByteArray read(qsizetype count) override
    {
        measure();
        return registers.at(m_pointer).repeated(count).first(count);
    }

protected:
    virtual void measure() = 0;
    virtual void written(quint8 /*pointer*/) {}
    [[nodiscard]] quint16 word(qsizetype index) const { return bigEndian16(registers.at(index), 0); }
    /// Two's complement.
    static QByteArray wordOf(double count)
    {
        return toBigEndian(static_cast<quint64>(std::llround(std::clamp(count, -32768.0, 32767.0))), 2);
    }

    QByteArrayList registers; // NOLINT(misc-non-private-member-variables-in-classes)

private:
    quint8 m_pointer = 0;
};

class Lm75Simulation : public PointerChip
{
public:
    Lm75Simulation() : PointerChip("lm75", 0x48, {wordOf(0), bytesOf({0}), wordOf(0x4B00), wordOf(0x5000)}) {}
    void measure() override { registers[0] = wordOf(std::round(sense(u"temp"_s, 23.5) * 2) * 128); }
};

class Tmp102Simulation : public PointerChip
{
public:
    Tmp102Simulation()
        : PointerChip("tmp102", 0x49, {wordOf(0), wordOf(0x60A0), wordOf(0x4B00), wordOf(0x5000)})
    {
    }
    void measure() override
    {
        const double count = std::round(sense(u"temp"_s, 21.25) * 16);
        registers[0] = wordOf(bitOf(word(1), 4) ? count * 8 + 1 : std::min(count, 2047.0) * 16);
    }
};

class Ina219Simulation : public PointerChip
{
public:
    Ina219Simulation()
        : PointerChip("ina219", 0x40, {wordOf(0x399F), wordOf(0), wordOf(0), wordOf(0), wordOf(0), wordOf(0)})
    {
    }
    void measure() override
    {
        const double limit = 40 << ((word(0) >> 11) & 3);
        registers[1] = wordOf(std::clamp(sense(u"shunt"_s, 20), -limit, limit) * 100);
        // With the flag that a conversion is ready.
        registers[2] =
            toBigEndian(std::lround(std::clamp(sense(u"bus"_s, 11.98), 0.0, 32.0) * 250) * 8 + 2, 2);
    }
};

class Ads1115Simulation : public PointerChip
{
public:
    Ads1115Simulation()
        : PointerChip("ads1115", 0x4A, {wordOf(0), toBigEndian(0x8583, 2), wordOf(-32768), wordOf(32767)})
    {
    }

    void written(quint8 pointer) override
    {
        static constexpr std::array samplesASecond{8, 16, 32, 64, 128, 250, 475, 860};
        if (pointer != 1 || !bitOf(word(1), 15) || m_running)
            return;
        m_running = word(1);
        m_done.setRemainingTime(std::chrono::microseconds(1'000'000 / samplesASecond.at((word(1) >> 5) & 7)),
                                Qt::PreciseTimer);
    }

    void measure() override
    {
        static constexpr std::array fullScales{6.144, 4.096, 2.048, 1.024, 0.512, 0.256, 0.256, 0.256};
        static constexpr std::array<std::pair<int, int>, 4> pairs{{{0, 1}, {0, 3}, {1, 3}, {2, 3}}};
        if (m_running && m_done.hasExpired()) {
            const auto volts = [this](int input) { return sense(u"ain%1"_s.arg(input), 0.5 * (input + 1)); };
            const int mux = (*m_running >> 12) & 7;
            const double level =
                mux >= 4 ? volts(mux - 4) : volts(pairs.at(mux).first) - volts(pairs.at(mux).second);
            registers[0] = wordOf(level / fullScales.at((*m_running >> 9) & 7) * 32768);
            m_running.reset();
        }
        registers[1] =
            toBigEndian(withBits(word(1), 0x8000, !m_running && bitOf(word(1), 8) ? 0x8000 : 0), 2);
    }

private:
    std::optional<quint16> m_running; ///< The configuration that the conversion began with.
    QDeadlineTimer m_done;
};

class Pcf8574Simulation : public NamedChip
{
public:
    Pcf8574Simulation() : NamedChip("pcf8574", 0x20) {}

    bool write(quint8 /*address*/, const QByteArray &bytes, bool /*stops*/) override
    {
        m_latch = byteAt(bytes, bytes.size() - 1);
        return true;
    }

    QByteArray read(qsizetype count) override
    {
        quint8 levels = m_latch;
        for (int bit = 0; bit < 8; ++bit)
            levels = withBits(levels, sense(u"p%1"_s.arg(bit), 1) < 0.5 ? 1U << bit : 0, 0);
        return {count, static_cast<char>(levels)};
    }

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override
    {
        const int bit = pinNumber(u"p"_s, channel);
        return bit < 0 ? std::nullopt : std::optional<double>(bitOf(m_latch, bit));
    }

private:
    quint8 m_latch = 0xFF;
};

/// The MCP23008 has one port. The MCP23017 has two, whose registers alternate unless BANK is set.
class Mcp23Simulation : public NamedChip
{
public:
    Mcp23Simulation(const char *kind, quint8 address, QStringList ports)
        : NamedChip(kind, address), m_ports(std::move(ports))
    {
    }

    bool write(quint8 /*address*/, const QByteArray &bytes, bool /*stops*/) override
    {
        m_pointer = byteAt(bytes, 0);
        for (const char byte : QByteArrayView(bytes).sliced(1)) {
            if (const auto [port, index] = place(advance()); index <= Olat)
                m_registers.at(index == Iocon ? 0 : port).at(index == Gpio ? Olat : index) =
                    static_cast<quint8>(byte);
        }
        return true;
    }

    QByteArray read(qsizetype count) override
    {
        QByteArray bytes;
        while (bytes.size() < count) {
            const auto [port, index] = place(advance());
            bytes += toBigEndian(index > Olat    ? 0
                                 : index == Gpio ? levels(port)
                                                 : m_registers.at(index == Iocon ? 0 : port).at(index),
                                 1);
        }
        return bytes;
    }

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override
    {
        for (int port = 0; port < m_ports.size(); ++port) {
            if (const int bit = pinNumber(m_ports.at(port), channel);
                bit >= 0 && !bitOf(m_registers.at(port)[Iodir], bit))
                return bitOf(m_registers.at(port)[Olat], bit);
        }
        return std::nullopt;
    }

private:
    enum Index { Iodir = 0, Ipol = 1, Iocon = 5, Gppu = 6, Gpio = 9, Olat = 10 };

    /// Returns the pointer as it was. After the last register comes the first.
    quint8 advance()
    {
        const bool last = place(m_pointer) == std::pair<int, int>(static_cast<int>(m_ports.size()) - 1, Olat);
        return std::exchange(m_pointer, static_cast<quint8>(last ? 0 : m_pointer + 1));
    }

    [[nodiscard]] std::pair<int, int> place(quint8 pointer) const
    {
        if (m_ports.size() == 1)
            return {0, pointer};
        return bitOf(m_registers[0][Iocon], 7) ? std::pair((pointer >> 4) & 1, pointer & 0xEF)
                                               : std::pair(pointer & 1, pointer >> 1);
    }

    [[nodiscard]] quint8 levels(int port) const
    {
        const auto &own = m_registers.at(port);
        quint8 outside = 0;
        for (int bit = 0; bit < 8; ++bit)
            outside = withBits(
                outside, 1U << bit,
                sense(m_ports.at(port) + QString::number(bit), bitOf(own[Gppu], bit)) > 0.5 ? 0xFF : 0);
        return withBits(own[Olat], own[Iodir], outside ^ own[Ipol]);
    }

    QStringList m_ports;
    std::array<std::array<quint8, Olat + 1>, 2> m_registers{{{0xFF}, {0xFF}}};
    quint8 m_pointer = 0;
};

class Mcp4725Simulation : public NamedChip
{
public:
    Mcp4725Simulation() : NamedChip("mcp4725", 0x60) {}

    bool write(quint8 /*address*/, const QByteArray &bytes, bool /*stops*/) override
    {
        const int command = byteAt(bytes, 0) >> 5;
        if (command < 2 && bytes.size() >= 2)
            m_running = bigEndian16(bytes, 0) & 0x3FFF;
        else if (command < 4 && bytes.size() >= 3)
            m_running = ((byteAt(bytes, 0) >> 1) & 3) << 12 | bigEndian16(bytes, 1) >> 4;
        if (command == 3 && bytes.size() >= 3)
            m_stored = m_running;
        return true;
    }

    QByteArray read(qsizetype count) override
    {
        const QByteArray all = toBigEndian(0xC0 | (m_running >> 12) << 1, 1) +
                               toBigEndian(m_running << 4, 2) +
                               toBigEndian((m_stored >> 12) << 13 | (m_stored & 0xFFF), 2);
        return all.repeated(count).first(count);
    }

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override
    {
        return isOwn(u"out"_s, channel) && m_running < 0x1000 ? std::optional(m_running * 100.0 / 4096)
                                                              : std::nullopt;
    }

private:
    int m_running = 0x800; ///< The two power-down bits, and below them the twelve of the output.
    int m_stored = 0x800;
};

} // namespace

std::vector<std::unique_ptr<SimulatedChip>> makeIoChips(bool all)
{
    std::vector<std::unique_ptr<SimulatedChip>> chips;
    chips.push_back(std::make_unique<Pcf8574Simulation>());
    chips.push_back(std::make_unique<Lm75Simulation>());
    if (!all)
        return chips;
    chips.push_back(std::make_unique<Mcp23Simulation>("mcp23008", 0x21, QStringList{u"gp"_s}));
    chips.push_back(std::make_unique<Mcp23Simulation>("mcp23017", 0x22, QStringList{u"gpa"_s, u"gpb"_s}));
    chips.push_back(std::make_unique<Ina219Simulation>());
    chips.push_back(std::make_unique<Tmp102Simulation>());
    chips.push_back(std::make_unique<Ads1115Simulation>());
    chips.push_back(std::make_unique<Mcp4725Simulation>());
    return chips;
}

} // namespace pinbench
