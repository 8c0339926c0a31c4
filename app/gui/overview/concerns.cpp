#include "app/gui/overview/concerns.h"

#include "app/bench/workshop/workshop.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"
#include "widgets/board/board_header.h"

namespace pinbench {

namespace {

QList<Concern> concernsOfSignals(const BenchBoard &board)
{
    const Device &device = board.device();
    QStringList broken;
    QStringList misfits;
    QStringList unread;
    QStringList missing;
    const bool answered = device.known() && !device.known()->onlyScanned;
    for (const PlacedSignal &placed : board.ownSignals()) {
        if (!answered || !placed.hasChannel())
            continue;
        const QString &channel = placed.place.channel;
        const QString name = placed.signal.tag.isEmpty() ? channel : placed.signal.tag;
        if (!device.readings().contains(channel) && !channelOf(device, channel)) {
            missing.append(name);
        } else if (device.isOnline() && !device.reading(channel).value) {
            unread.append(name);
        } else if (placed.signal.points && device.isOnline()) {
            if (const SignalValue value = signalValue(device, channel); !value.problem.isEmpty())
                (value.brokenWire ? broken : misfits).append(name);
        }
    }
    QList<Concern> concerns;
    const auto add = [&concerns](const QString &sentence, QStringList names) {
        names.sort();
        if (!names.isEmpty())
            concerns.append({Tone::Warning, sentence.arg(firstFew(names, 3))});
    };
    add(Tr::tr("Broken wire: %1"), broken);
    add(Tr::tr("No reading: %1"), unread);
    add(Tr::tr("Scaled for another unit: %1"), misfits);
    add(Tr::tr("The board has no channel for: %1"), missing);
    return concerns;
}

} // namespace

QList<Concern> concernsOf(Workshop &workshop, const Device &device)
{
    const BenchBoard &board = workshop.bench().entry(device);
    QList<Concern> concerns;
    if (device.isHeld())
        concerns.append({Tone::Bad, Tr::tr("Held: another board answers at its address"), Tr::tr("HELD")});
    else if (device.state() == ConnectionState::Offline)
        concerns.append({Tone::Bad, Tr::tr("Offline. %1").arg(device.outage().message)});
    for (const JournalEntry &left : workshop.bench().leftovers().entries()) {
        if (left.isOf(device))
            concerns.append({Tone::Bad, Tr::tr("Left changed: %1").arg(left.names()), Tr::tr("LEFT ON")});
    }
    if (!board.drift().isEmpty())
        concerns.append({Tone::Warning,
                         Tr::tr("It has lost the profile “%1”").arg(board.stored().given->name),
                         Tr::tr("PROFILE")});
    if (board.replaced())
        concerns.append({Tone::Warning, Tr::tr("It is a replacement: check its settings")});
    if (const QString caution = device.isOnline() ? device.driver().caution() : QString(); !caution.isEmpty())
        concerns.append({Tone::Warning, caution});
    concerns += concernsOfSignals(board);
    if (!workshop.recordings().of(device).isEmpty())
        concerns.append({Tone::Info, Tr::tr("It is being recorded"), Tr::tr("REC")});
    if (const qsizetype count = board.byHand().count(); count > 0)
        concerns.append(
            {Tone::Info, Tr::tr("%n output(s) switched by you", nullptr, static_cast<int>(count))});
    if (device.isLocked())
        concerns.append({Tone::Muted, Tr::tr("Locked: Pinbench changes nothing on it"), Tr::tr("LOCKED")});
    return concerns;
}

Tone toneOf(const Device &device, const QList<Concern> &concerns)
{
    return !concerns.isEmpty() && concerns.first().needsAttention() ? concerns.first().tone
                                                                    : stateTone(device.state());
}

QList<Badge> badgesOf(const QList<Concern> &concerns)
{
    QList<Badge> badges;
    for (const Concern &concern : concerns) {
        if (!concern.badge.isEmpty())
            badges.append({concern.badge, concern.tone});
    }
    return badges;
}

} // namespace pinbench
