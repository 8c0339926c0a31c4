#pragma once

#include "protocols/link/dialect.h"

#include <QList>

#include <array>

namespace pinbench::eth32 {

enum class Command : quint8 {
    Ping = 1,
    SetPortValue = 2,
    ReadInput = 3,
    ReadOutput = 4,
    GetDirection = 5,
    SetDirection = 6,
    GetAdcState = 7,
    SetAdcState = 8,
    ReadAnalog = 9,
    EnableEvents = 10,
    DigitalEvent = 10,
    DisableEvents = 11,
    GetMarks = 12,
    SetMarks = 14,
    AnalogEvent = 14,
    SetBits = 15,
    ClearBits = 16,
    GetReference = 17,
    SetReference = 18,
    GetSource = 19,
    SetSource = 20,
    GetBatch = 21,
    GetUnit = 22,
    GetProduct = 23,
    GetFirmware = 24,
    Heartbeat = 25,
    Reset = 26,
    SuccessiveRead = 27,
    Pulse = 28,
    GetCounterState = 29,
    SetCounterState = 30,
    ReadCounter = 31,
    WriteCounter = 32,
    GetThreshold = 33,
    SetThreshold = 34,
    CounterEvent = 34,
    GetRollover = 35,
    SetRollover = 36,
    GetPwmClock = 37,
    SetPwmClock = 38,
    GetPeriod = 39,
    SetPeriod = 40,
    GetPwmMode = 41,
    SetPwmMode = 42,
    GetDuty = 43,
    SetDuty = 44,
    GetFlags = 45,
    ReadEeprom = 46,
    WriteEepromByte = 47,
    WriteEepromThree = 48,
};

enum class DirectionMode : quint8 { Copy, Or, And };
enum class Edge : quint8 { Off, Falling, Rising };
enum class PwmMode : quint8 { Off, Normal, Inverted };

/// Event types 0 to 3 are the ports.
constexpr quint8 firstBankEvents = 4;
constexpr quint8 rolloverEvents = 6;
constexpr quint8 thresholdEvents = 7;
constexpr int eventTypes = 8;

constexpr quint8 repliesDropped = 0x01;
constexpr quint8 digitalEventsDropped = 0x02;
constexpr quint8 analogEventsDropped = 0x04;
constexpr quint8 counterEventsDropped = 0x08;

constexpr qsizetype blockSize = 5;

/// Every command, reply and notification is five bytes.
struct Block {
    Command command = Command::Ping;
    std::array<quint8, 4> data{};

    /// `bytes` has at least five.
    static Block from(QByteArrayView bytes);
    [[nodiscard]] QByteArray bytes() const;
    /// By the manual's numbers, 1 to 4.
    [[nodiscard]] quint8 byte(int number) const { return data[number - 1]; }
    [[nodiscard]] quint16 word(int first) const
    {
        return static_cast<quint16>(byte(first) << 8 | byte(first + 1));
    }
};

struct Query {
    Command command = Command::Ping;
    quint8 index = 0; ///< The port, channel, counter or address.
    quint8 extra = 0;

    [[nodiscard]] Block block(quint8 sequence) const { return {command, {sequence, index, extra, 0}}; }
    bool operator==(const Query &other) const = default;
};

bool isQuery(Command command);
bool isNotification(Command command);
/// Whether the reply repeats the query's index in byte 2. Otherwise its value starts there.
bool isIndexed(Command query);

Block setPortValue(quint8 port, quint8 value);
/// A bit of 1 in `mask` selects the pin, whatever the wire wants.
Block setBits(quint8 port, quint8 mask);
Block clearBits(quint8 port, quint8 mask);
Block setDirection(quint8 port, quint8 mask, bool output);
Block enableEvents(quint8 type, quint8 mask);
Block disableEvents(quint8 type, quint8 mask);
Block setAdcState(bool on);
Block setReference(quint8 reference);
Block setSource(quint8 channel, quint8 source);
quint8 marksIndex(int bank, int channel);
Block setMarks(quint8 index, quint8 low, quint8 high, bool startHigh);
Block resetPorts();
Block pulse(quint8 port, quint8 bit, bool rising, quint8 count);
Block setCounterState(quint8 counter, Edge edge);
/// WriteCounter, SetThreshold, SetRollover and SetDuty.
Block setWord(Command command, quint8 index, quint16 value);
Block setPwmClock(bool on);
Block setPeriod(quint16 period);
Block setPwmMode(quint8 channel, PwmMode mode);
/// One byte or three.
Block writeEeprom(quint8 address, QByteArrayView bytes);

/// Of a ReadAnalog reply or an analog event: ten bits, from bytes 3 and 4.
int analogCount(const Block &block);

Cut cut(QByteArrayView stream, QByteArrayView request = {});
/// A request is any number of blocks, and ends with a query.
Match match(QByteArrayView request, QByteArrayView frame);

/// "105-AB291"
QString serialText(quint8 product, quint16 batch, quint16 unit);
/// "3.000"
QString firmwareText(quint8 major, quint8 minor);

} // namespace pinbench::eth32
