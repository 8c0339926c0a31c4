#include "app/bench/demo/demo_cabinet.h"

#include "app/bench/live/setup.h"
#include "protocols/base/logging.h"
#include "protocols/base/text.h"
#include "protocols/memory/memory_jobs.h"

#include <cmath>

namespace pinbench {

namespace {

/// Follows `target` as a pressure or a temperature does, by two thirds in `lag` seconds.
Source lagging(const Source &target, double start, double lag)
{
    const auto state = std::make_shared<std::pair<double, double>>(0, start);
    return [target, state, lag](double seconds) {
        const double passed = seconds - std::exchange(state->first, seconds);
        state->second = std::lerp(target(seconds), state->second, std::exp(-passed / lag));
        return state->second;
    };
}

Source outputOf(const Simulator &board, const QString &channel)
{
    return [&board, channel](double) { return board.driven(channel).value_or(0); };
}

Task<void> setUpBoard(Device &device, Arguments setup, QByteArray bytes)
{
    CO_TRY(co_await device.whenOnline());
    const auto progress = std::make_shared<Progress>();
    CO_TRY(co_await writeSetup(device, setup, OnFailure::Stop, progress));
    if (bytes.isEmpty())
        co_return {};
    std::optional<EepromChoice> chip;
    if (device.driver().i2c() != nullptr)
        chip = EepromChoice::parse(u"24c02@0x50"_s).value();
    CO_LET(memory, memoryOf(device, chip));
    const MemoryImage image(0, bytes);
    CO_TRY(co_await writeMemory(device, memory, image, progress));
    co_return {};
}

} // namespace

DemoCabinet::DemoCabinet(Simulators simulators) : m_simulators(std::move(simulators))
{
    wire();
    const Value output = directionValue(true);
    setUp(u"fmodtcp"_s, {{u"io1"_s, 1.0}, {u"io1.direction"_s, output}, {u"io2.direction"_s, output}},
          "PUMP SKID P-200 PT101 0-10 BAR  SERIAL 00417    ");
    setUp(u"eth32"_s,
          {{u"p0.0"_s, 1.0},
           {u"p0.0.direction"_s, output},
           {u"p0.1.direction"_s, output},
           {u"adc.enabled"_s, offOrOn(true)},
           {u"cnt0.edge"_s, u"rising"_s},
           {u"pwm.clock"_s, offOrOn(true)},
           {u"pwm.frequency"_s, 1000.0},
           {u"pwm0.mode"_s, u"normal"_s},
           {u"p2.4.direction"_s, output},
           {u"pwm0"_s, 40.0}},
          "PARTS WASHER +A1VALVE RACK REV CRINSE 90 S      DRAIN 45 S      ");
    setUp(u"roeth"_s, {{u"ao0"_s, 6.0}}, {});
    setUp(u"lani2c"_s, {}, "SENSOR BUS +A1  OFFSET -0.25 K  ");
}

DemoCabinet::~DemoCabinet() = default;

Simulator &DemoCabinet::board(const QString &scheme) const
{
    return **std::ranges::find_if(
        m_simulators, [&scheme](const auto &each) { return each->address().type->scheme == scheme; });
}

void DemoCabinet::wire() const
{
    Simulator &skid = board(u"fmodtcp"_s);
    Simulator &rack = board(u"eth32"_s);
    Simulator &relays = board(u"roeth"_s);
    const Simulator &fixture = board(u"ethdio48"_s);
    const Source pump = outputOf(skid, u"io1"_s);
    const Source bypass = outputOf(skid, u"io2"_s);
    const Source inlet = outputOf(rack, u"p0.0"_s);
    const Source ripple = source::sine(0.97, 1.03, 3700ms);

    const Source pressure = [=](double time) {
        return 0.52 + pump(time) * ripple(time) * (3 - 1.3 * inlet(time)) / (1 + bypass(time));
    };
    skid.terminals().feed(u"ai0"_s, source::noisy(lagging(pressure, 0.5, 0.8), 0.01));
    skid.terminals().feed(u"ai1"_s, source::triangle(2.9, 3.9, 50s));
    // The cabinet has one fault to find: this sensor's wire is off.
    skid.terminals().hold(u"ai2"_s, 0.02);
    skid.terminals().feed(u"io14"_s,
                          [open = outputOf(fixture, u"dio0"_s)](double time) { return 1 - open(time); });

    const Source flow = [=](double time) { return 1.01 + 2.5 * pump(time) * inlet(time) * ripple(time + 1); };
    rack.terminals().feed(u"ai0"_s, source::noisy(lagging(flow, 1, 1.5), 0.008));
    rack.terminals().feed(u"p1.6"_s, outputOf(relays, u"do0"_s));

    const Source heat = [heater = outputOf(relays, u"do1"_s)](double time) { return 3.8 + 4 * heater(time); };
    relays.terminals().feed(u"ai0"_s, source::noisy(lagging(heat, 4.6, 25), 0.004));
    relays.terminals().feed(u"di4"_s, outputOf(fixture, u"dio1"_s));
}

void DemoCabinet::setUp(const QString &scheme, const Arguments &setup, const QByteArray &memory)
{
    Device &device = *m_connections.emplace_back(
        std::make_unique<Device>(board(scheme).address(), DeviceOptions{.pollInterval = 0ms}));
    device.open();
    whenDone(setUpBoard(device, setup, memory), &device, [&device](const Result<void> &done) {
        if (!done)
            qCDebug(logDevice) << "The demo's set-up failed:" << done.error().text();
        QMetaObject::invokeMethod(&device, &Device::close, Qt::QueuedConnection);
    });
}

} // namespace pinbench
