#include "protocols/boards/roeth/describe.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/codec.h"
#include "protocols/boards/roeth/register_map.h"
#include "protocols/network/mac.h"

namespace pinbench::roeth {
namespace {

struct Region {
    quint16 first;
    int size;
    QStringView name;
};

/// Some addresses mean one thing when written, and another when read.
constexpr std::array writtenRegions{
    Region{at::ttlDirections, bitBankSize, u"TTL directions"},
    Region{at::ttlGroups, 4, u"TTL directions by group"},
    Region{at::timerMilliseconds, 8, u"timed output"},
};

constexpr std::array regions{
    Region{at::outputs, bitBankSize, u"outputs"},
    Region{at::inputs, bitBankSize, u"inputs"},
    Region{at::changeFlags, bitBankSize, u"change flags"},
    Region{at::setOutputs, bitBankSize, u"set outputs"},
    Region{at::clearOutputs, bitBankSize, u"clear outputs"},
    Region{at::counters, counterBankSize, u"counters"},
    Region{at::resettingCounters, counterBankSize, u"counters, with reset"},
    Region{at::latchedCounters, counterBankSize, u"latched counters"},
    Region{at::ttlGroupsRead, 4, u"TTL directions by group"},
    Region{at::clearMasks, bitBankSize, u"timeout clear mask"},
    Region{at::setMasks, bitBankSize, u"timeout set mask"},
    Region{at::steppers, mostSteppers *stepperStride, u"stepper"},
    Region{at::wideCounters, mostChannels *wideCounterStride, u"48-bit counter"},
    Region{at::pulseGenerators, mostPulseGenerators *pulseGeneratorStride, u"pulse generator"},
    Region{at::pwm, mostChannels, u"PWM"},
    Region{at::analogInputs, mostChannels *analogInputStride, u"A/D"},
    Region{at::analogOutputs, mostChannels *analogOutputStride, u"D/A"},
    Region{at::temperatures, mostChannels *temperatureStride, u"temperatures"},
    Region{at::timeoutSwitch, 4, u"output timeout"},
    Region{at::latchCommand, 1, u"counter latch"},
    Region{at::counts, 2 * kinds, u"channel counts"},
    Region{at::features, 4, u"features"},
    Region{at::firmware, 4, u"firmware"},
    Region{at::scratch, 1, u"test register"},
};

QString describePlace(const Request &request)
{
    const auto nameIn = [&](std::span<const Region> table) {
        for (const Region &region : table) {
            if (request.address >= region.first && request.address < region.first + region.size)
                return u" (%1)"_s.arg(region.name);
        }
        return QString();
    };
    const QString written = request.write ? nameIn(writtenRegions) : QString();
    return hexNumber(request.address, 4) + (written.isEmpty() ? nameIn(regions) : written);
}

} // namespace

QString describe(Direction direction, QByteArrayView frames, QByteArrayView request)
{
    if (const auto command = decodeModuleRequest(direction == Direction::Sent ? frames : request)) {
        const QString name = *command == ModuleCommand::Identify        ? u"Identify"_s
                             : *command == ModuleCommand::Mac           ? u"Get MAC"_s
                             : *command == ModuleCommand::Configuration ? u"Get configuration"_s
                                                                        : u"Module command"_s;
        const Cut reply = direction == Direction::Sent ? Cut() : cut(frames, request);
        if (reply.kind != Cut::Kind::Frame)
            return name;
        const Result<QByteArray> data = moduleReplyData(frames.first(reply.size));
        return name + u": "_s +
               (!data             ? data.error().message
                : data->isEmpty() ? u"OK"_s
                                  : hexDump(data->left(Mac::size)));
    }
    const std::optional<Request> asked = decodeRequest(direction == Direction::Sent ? frames : request);
    if (!asked)
        return {};
    const QString place = describePlace(*asked);
    if (direction == Direction::Sent) {
        return asked->write ? u"Write %1 = %2"_s.arg(place, hexDump(asked->data))
                            : u"Read %1, length %2"_s.arg(place).arg(dataSize(*asked) * asked->repeats);
    }
    const Cut first = cut(frames, request);
    if (first.kind != Cut::Kind::Frame)
        return {};
    const Result<QByteArray> data = replyData(*asked, frames.first(first.size));
    if (!data)
        return data.error().message;
    return asked->write ? u"Write acknowledged"_s : place + u" = "_s + hexDump(*data);
}

} // namespace pinbench::roeth
