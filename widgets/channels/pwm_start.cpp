#include "widgets/channels/pwm_start.h"

#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"

namespace pinbench {

namespace {

using Writes = QList<std::pair<QString, Value>>;

/// All but the clock, which the channels share.
Writes writesToStart(const Device &device, const Channel &channel)
{
    Writes writes;
    const Setting *mode = device.description().settingFor(SettingRole::Waveform, Topic::Pwm, channel.name);
    if (mode != nullptr && device.reading(mode->name).value == Value(u"off"_s))
        writes.append({mode->name, u"normal"_s});
    if (const QString direction = directionSetting(channel.pin);
        device.reading(direction).value == directionValue(false))
        writes += Writes{{channel.pin, 0.0}, {direction, directionValue(true)}};
    return writes;
}

Task<void> writeInTurn(Device &device, Writes writes)
{
    QStringList written;
    for (const auto &each : std::as_const(writes)) {
        emit device.writingByHand(each.first, each.second);
        Result<void> result = co_await device.set(each.first, each.second);
        if (!result && !written.isEmpty())
            result.error().addChanges(Tr::tr("Written: %1.").arg(written.join(u", "_s)));
        CO_TRY(result);
        written.append(each.first);
    }
    co_return {};
}

} // namespace

void startPwm(BoardControl &control, const QString &channel)
{
    const Device &device = control.device();
    Writes writes = writesToStart(device, *device.description().channel(channel));
    QStringList others;
    if (const Setting *clock = device.description().settingFor(SettingRole::Enable, Topic::Pwm, {});
        clock != nullptr && device.reading(clock->name).value == offOrOn(false)) {
        writes.prepend({clock->name, offOrOn(true)});
        const QList<Channel> channels = device.description().channelsOf(ChannelKind::Pwm);
        for (const Channel &other : channels) {
            if (other.name != channel && writesToStart(device, other).isEmpty())
                others.append(other.name);
        }
    }
    const QString what = Tr::tr("Starting %1").arg(channel);
    control.confirm(
        Tr::tr("Start %1").arg(channel),
        others.isEmpty()
            ? QString()
            : Tr::tr("The channels share a clock, so this also starts %1.").arg(others.join(u", "_s)),
        [&control, what, writes] {
            control.watch(what, writeInTurn(control.device(), writes), &control, [](const Result<void> &) {});
        });
}

} // namespace pinbench
