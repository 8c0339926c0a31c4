#pragma once

#include "protocols/device/value.h"

#include <array>
#include <span>

namespace pinbench::roeth {

/// Where each kind of register begins.
namespace at {
constexpr quint16 outputs = 0x0000;
constexpr quint16 inputs = 0x0020;
constexpr quint16 changeFlags = 0x0040; ///< Reading clears them.
constexpr quint16 setOutputs = 0x0080;
constexpr quint16 clearOutputs = 0x00A0;
constexpr quint16 ttlGroupsRead = 0x00F0;
constexpr quint16 counters = 0x0100;          ///< When read.
constexpr quint16 ttlGroups = 0x0100;         ///< When written: a direction bit for each 8 pins.
constexpr quint16 ttlDirections = 0x0120;     ///< When written: a bit for each pin.
constexpr quint16 resettingCounters = 0x0200; ///< When read.
constexpr quint16 timerMilliseconds = 0x0200; ///< When written.
constexpr quint16 timerOutput = 0x0204;
constexpr quint16 latchedCounters = 0x0300;
constexpr quint16 clearMasks = 0x0700;
constexpr quint16 setMasks = 0x0720;
constexpr quint16 pwm = 0x0800;
constexpr quint16 analogInputs = 0x1000;
constexpr quint16 analogOutputs = 0x2000;
constexpr quint16 steppers = 0x3000;
constexpr quint16 temperatures = 0x4000;
constexpr quint16 wideCounters = 0x5000;
constexpr quint16 pulseGenerators = 0x5800;
constexpr quint16 timeoutSwitch = 0xFD00;
constexpr quint16 timeoutState = 0xFD01;
constexpr quint16 timeoutTime = 0xFD02;
constexpr quint16 latchCommand = 0xFE12;
constexpr quint16 counts = 0xFF00;
constexpr quint16 features = 0xFF30;
constexpr quint16 firmware = 0xFFF4;
constexpr quint16 scratch = 0xFFFF;

constexpr quint16 nth(quint16 base, qsizetype index, int stride = 1)
{
    return static_cast<quint16>(base + index * stride);
}
} // namespace at

constexpr int bitBankSize = 0x20;
constexpr int counterBankSize = 0x100;
constexpr int analogInputStride = 4;
constexpr int analogInputModeOffset = 3;
constexpr int analogOutputStride = 8;
constexpr int analogOutputModeOffset = 2;
constexpr int analogOutputCommandOffset = 7;
constexpr quint8 saveAnalogOutput = 0x10;
constexpr quint8 analogOutputCommandDone = 0xFF;
constexpr int temperatureStride = 8;
constexpr int stepperStride = 0x40;
constexpr int stepperResultOffset = 0x20;
constexpr int mostSteppers = 64;
constexpr int wideCounterStride = 8;
constexpr int wideCounterLatchOffset = 2;
constexpr int wideCounterModeOffset = 6;
constexpr int wideCountersPerGroup = 8;
constexpr int pulseGeneratorStride = 0x10;
constexpr int mostPulseGenerators = 64;
constexpr int pinsPerWord = 32;
constexpr int pinsPerGroupWord = 64;
constexpr quint8 latchAll = 0x19;
constexpr quint8 latchAndResetAll = 0x1A;
constexpr int mostChannels = 256;
/// Beyond this, reading a counter would reset another.
constexpr int mostCounters = counterBankSize / 2;
/// What our simulators, and no real module, give as their firmware.
constexpr QByteArrayView simulatorFirmware = "9999";

/// In the order of their count registers.
enum class Kind {
    Outputs,
    Inputs,
    Ttl,
    AnalogOutputs,
    AnalogInputs,
    Steppers,
    ChangeFlags,
    Counters,
    Temperatures,
    WideCounters,
    PulseGenerators,
    Pwm
};
constexpr int kinds = 12;
QString kindText(Kind kind);

enum class Feature : quint32 {
    Valid = 0x1,
    SetClear = 0x4,
    TtlPerPin = 0x10, ///< Together with TtlReadBack.
    TtlReadBack = 0x200,
    TimeoutMasks = 0x8000,
    TimedOutput = 0x40000,
    CounterLatch = 0x80000,
    Timeout = 0x2000000,
    Ttl = 0x8000000,
};

/// As written to arm the output time-out. Its state reads the same while it is armed, and one more once
/// tripped.
enum class TimeoutMode : quint8 { Off = 0, Normal = 1, AutoReactivate = 3, Secure = 5 };

struct TimeoutState {
    quint8 code = 0;

    [[nodiscard]] bool isKnown() const { return code <= qToUnderlying(TimeoutMode::Secure) + 1; }
    [[nodiscard]] bool hasTripped() const { return code != 0 && code % 2 == 0; }
    [[nodiscard]] TimeoutMode mode() const
    {
        return TimeoutMode{static_cast<quint8>(hasTripped() ? code - 1 : code)};
    }
    /// In the normal mode, tripping disarms it.
    [[nodiscard]] bool isArmed() const
    {
        return code != 0 && !(hasTripped() && mode() == TimeoutMode::Normal);
    }
};

/// The mode word of a 48-bit counter.
struct WideCounterMode {
    static constexpr quint16 frequencyFunction = 0xE;

    quint16 word = 0;

    [[nodiscard]] quint16 function() const { return word & 0xF; }
    /// When counting, what resets and latches it. For a frequency, the gate.
    [[nodiscard]] quint16 variant() const { return (word >> 4) & 0xF; }
    [[nodiscard]] quint16 filter() const { return word >> 12; }
    [[nodiscard]] bool counts() const { return function() <= 2; }
    /// False also for a mode of which that is not known.
    [[nodiscard]] bool isSafeToRead() const
    {
        if (function() == frequencyFunction)
            return variant() <= 3;
        return counts() ? variant() == 0 || variant() == 2 || variant() == 7 || variant() == 8
                        : function() >= 0xD && variant() == 0;
    }
};

/// What a module says is fitted.
struct Fitting {
    std::array<int, kinds> counts{};
    quint32 features = 0;

    [[nodiscard]] int count(Kind kind) const { return counts[static_cast<int>(kind)]; }
    int &count(Kind kind) { return counts[static_cast<int>(kind)]; }
    [[nodiscard]] bool knowsFeatures() const { return (features & qToUnderlying(Feature::Valid)) != 0; }
    [[nodiscard]] bool has(Feature feature) const
    {
        return knowsFeatures() && (features & qToUnderlying(feature)) != 0;
    }
    /// TTL pins use the registers of outputs and inputs. Where they lie in them on a module that also has
    /// those is unknown.
    [[nodiscard]] bool ttlLevelsKnown() const
    {
        return count(Kind::Outputs) == 0 && count(Kind::Inputs) == 0;
    }
    /// Of outputs or inputs: how many bytes of their registers are in use.
    [[nodiscard]] int bytesOf(Kind kind) const
    {
        return ((ttlLevelsKnown() ? count(Kind::Ttl) : count(kind)) + 7) / 8;
    }
};

/// One range of an A/D or D/A channel.
struct AnalogMode {
    quint8 code;
    const char *key;
    double low;
    double high;

    static std::span<const AnalogMode> all();
    /// Null for a code that we do not know.
    static const AnalogMode *find(quint8 code);
    static const AnalogMode *find(const Value &key);

    [[nodiscard]] bool isCurrent() const { return (code & 0x80) != 0; }
    [[nodiscard]] bool isWide() const { return (code & 0x83) == 0x03; }
    [[nodiscard]] Range range() const;
    [[nodiscard]] Choice choice() const;

    [[nodiscard]] quint32 inputRaw(quint32 analogRegister) const;
    [[nodiscard]] double inputValue(quint32 raw) const;
    [[nodiscard]] quint32 rawOfInput(double value) const;
    [[nodiscard]] double outputValue(quint16 raw) const;
    [[nodiscard]] quint16 rawOfOutput(double value) const;
};

/// In °C; nothing without a sensor.
std::optional<double> temperatureOf(quint32 temperatureRegister);
/// "0175" is "1.75". Empty if it is not four digits.
QString firmwareText(QByteArrayView digits);

} // namespace pinbench::roeth
