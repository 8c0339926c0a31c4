#include "protocols/device/known_board.h"

#include "protocols/base/text.h"

namespace pinbench {

QString KnownBoard::caption() const
{
    return joined({identity.model, identity.serial, identity.mac ? identity.mac->toString() : QString()},
                  u", "_s);
}

Recognition recognise(const KnownBoard &expected, const KnownBoard &answering, bool fitted)
{
    if (const std::optional<bool> same = expected.identity.isSame(answering.identity))
        return *same ? Recognition::Same : Recognition::Other;
    if (expected.onlyScanned)
        return Recognition::Unchecked;
    // The right board would tell its MAC or serial again. One with a map need not tell its model, which comes
    // with its firmware.
    const Identity &before = expected.identity;
    const bool modelsAreTold =
        !fitted || (!before.firmware.isEmpty() && !answering.identity.firmware.isEmpty());
    const bool differs = (before.isUnique() && !before.macFromWire) ||
                         (modelsAreTold && before.model != answering.identity.model) ||
                         (!fitted && !std::ranges::equal(expected.channels, answering.channels, {},
                                                         &KnownChannel::name, &KnownChannel::name)) ||
                         !networkChanges(expected.network, answering.network).isEmpty();
    return differs ? Recognition::Other : Recognition::Unchecked;
}

QString networkChanges(const AddressSettings &before, const AddressSettings &after)
{
    QStringList changes;
    const auto compare = [&changes](const QString &what, const QString &old, const QString &present) {
        if (!old.isEmpty() && !present.isEmpty() && old != present)
            changes.append(u"%1 %2 → %3"_s.arg(what, old, present));
    };
    const auto dhcp = [](std::optional<bool> on) {
        return on ? displayValue(offOn(), offOrOn(*on)) : QString();
    };
    const auto port = [](std::optional<quint16> number) {
        return number ? QString::number(*number) : QString();
    };
    compare(Tr::tr("Subnet mask"), before.network.mask.toString(), after.network.mask.toString());
    compare(Tr::tr("Gateway"), before.network.gateway.toString(), after.network.gateway.toString());
    compare(u"DHCP"_s, dhcp(before.dhcp), dhcp(after.dhcp));
    compare(Tr::tr("TCP port"), port(before.tcpPort), port(after.tcpPort));
    compare(Tr::tr("UDP port"), port(before.udpPort), port(after.udpPort));
    return changes.join(u", "_s);
}

} // namespace pinbench
