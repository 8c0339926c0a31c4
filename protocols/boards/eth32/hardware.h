#pragma once

#include "protocols/device/description.h"

#include <array>

// What is inside an ETH32, for its driver and its simulator.

namespace pinbench::eth32 {

constexpr quint8 productId = 105;
/// "ZZ", which only our simulators have.
constexpr quint16 simulatorBatch = 675;

constexpr quint8 widePorts = 4;
constexpr quint8 pinPorts = 6;
/// The two LEDs follow the pin ports.
constexpr quint8 allPorts = 8;
constexpr quint8 adcPort = 3;
constexpr quint8 analogChannels = 8;
constexpr quint8 banks = 2;
constexpr quint8 counters = 2;
constexpr quint8 pwmChannels = 2;

constexpr quint8 counterPort = 0;
constexpr int firstCounterBit = 6;
constexpr quint8 pwmPort = 2;
constexpr int firstPwmBit = 4;
constexpr double pwmClock = 2'000'000;
constexpr quint16 shortestPeriod = 49;
constexpr qsizetype eepromSize = 256;
constexpr int adcSteps = 1024;

enum class Reference : quint8 { External = 0, Supply = 1, Internal = 3 };

constexpr int pinsOn(quint8 port)
{
    return port < widePorts ? 8 : 1;
}

constexpr quint16 counterMaximum(quint8 counter)
{
    return counter == 0 ? 0xFFFF : 0xFF;
}

QString pinName(quint8 port, int bit);
QStringList pinNames(quint8 port);
/// Nothing for the reserved code.
std::optional<double> referenceVolts(Reference reference, double external);
Identity identityOf(quint8 product, quint16 batch, quint16 unit);

/// One of the 32 things that an analog channel can measure.
struct AnalogSource {
    static constexpr quint8 count = 32;
    static constexpr quint8 bandGapCode = 0x1E;
    static constexpr double bandGapVolts = 1.22;

    std::optional<int> plus;  ///< A pin of port 3; absent for the two internal sources.
    std::optional<int> minus; ///< Absent where it is measured against ground.
    int gain = 1;

    static AnalogSource fromCode(quint8 code);
    /// In the order of the codes.
    static Choices choices();

    [[nodiscard]] double volts(double raw, double reference) const;
    /// Not rounded, and not limited to the converter's range.
    [[nodiscard]] double raw(double volts, double reference) const;
};

/// How much of the time the output is active, in percent.
double dutyPercent(quint16 duty, quint16 period);
/// The nearest that the board can make.
quint16 dutyCounts(double percent, quint16 period);

} // namespace pinbench::eth32
