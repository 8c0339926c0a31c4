#include "protocols/discovery/assignment.h"

#include "protocols/base/text.h"

namespace pinbench {

QString Assignment::boardName() const
{
    return direct ? direct->toString() : mac ? mac->toString() : QString();
}

Failure Assignment::refusal(const QString &message) const
{
    return invalid(origin.isEmpty() ? message : origin + u": "_s + message);
}

Result<void> checkAssignments(const QList<Assignment> &assignments)
{
    QHash<QString, const Assignment *> boards;
    QHash<QHostAddress, const Assignment *> targets;
    for (const Assignment &each : assignments) {
        const Result<void> valid = each.settings.network.check().and_then(
            [&] { return each.mac ? each.mac->checkSingle() : Result<void>(); });
        if (!valid)
            return each.refusal(valid.error().message);
        if (const Assignment *earlier = std::exchange(boards[each.boardName()], &each);
            earlier != nullptr && !each.boardName().isEmpty())
            return each.refusal(
                Tr::tr("%1 is named a second time, after %2.").arg(each.boardName(), earlier->origin));
        if (const Assignment *earlier = std::exchange(targets[each.settings.network.ip], &each))
            return each.refusal(Tr::tr("%1 is given a second time, after %2.")
                                    .arg(each.settings.network.ip.toString(), earlier->origin));
    }
    return {};
}

Result<void> checkAgainstComputer(const Assignment &assignment, bool boardOnLoopback)
{
    const QHostAddress &ip = assignment.settings.network.ip;
    if (ip.isLoopback() && !boardOnLoopback)
        return assignment.refusal(
            Tr::tr(
                "%1 is a loopback address, which only a simulated board that is already on loopback can take.")
                .arg(ip.toString()));
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        if (!adapter.loopback && std::ranges::count(adapter.networks, ip, &NetworkConfig::ip) > 0)
            return assignment.refusal(
                Tr::tr("%1 is this computer’s own address, on %2.").arg(ip.toString(), adapter.name));
    }
    return {};
}

Result<void> checkTakesAddress(const BoardType &type)
{
    if (type.takesAddress())
        return {};
    return invalid(Tr::tr("Pinbench does not set the address of a %1. Use its maker’s tool or web page.")
                       .arg(type.name));
}

Result<void> checkAgainstType(const Assignment &assignment, const BoardType &type)
{
    if (const Result<void> takes = checkTakesAddress(type); !takes)
        return assignment.refusal(takes.error().message);
    const AddressSettings &settings = assignment.settings;
    const AddressFeatures &features = type.addressing;
    if (settings.name && features.nameLength > 0) {
        if (const Result<void> fits = checkValue(FreeText{features.nameLength}, *settings.name); !fits)
            return assignment.refusal(
                Tr::tr("The name does not suit the %1. %2").arg(type.name, fits.error().message));
    }
    const QList<std::pair<bool, QString>> lacking{
        {settings.network.hasGateway() && !features.gateway, Tr::tr("The %1 has no gateway setting.")},
        {settings.name && features.nameLength == 0, Tr::tr("The %1 has no name.")},
        {settings.dhcp.value_or(false) && !features.dhcp, Tr::tr("Pinbench cannot switch the %1 to DHCP.")},
        {(settings.tcpPort || settings.udpPort) && !features.ports,
         Tr::tr("Pinbench cannot change the ports of the %1.")}};
    for (const auto &[asked, message] : lacking) {
        if (asked && assignment.origin.isEmpty())
            return assignment.refusal(message.arg(type.name));
    }
    return {};
}

QStringList addressWarnings(const AddressSettings &settings, const BoardType &type, const QString &adapter)
{
    const QHostAddress &ip = settings.network.ip;
    QStringList warnings;
    if (type.addressing.warning != nullptr)
        warnings.append(type.addressing.warning(ip));
    const std::optional<NetworkConfig> own = ownNetworkWith(ip, adapter);
    if (settings.dhcp.value_or(false))
        warnings.append(Tr::tr("With DHCP the board has no address until a server gives it one."));
    else if (!own)
        warnings.append(
            Tr::tr("%1 is outside this computer’s subnets, so the board may be out of reach afterwards.")
                .arg(ip.toString()));
    else if (!ip.isLoopback() && !settings.network.contains(own->ip))
        warnings.append(Tr::tr("The mask %1 shuts out this computer, at %2.")
                            .arg(settings.network.mask.toString(), own->ip.toString()));
    warnings.removeAll(QString());
    return warnings;
}

Assignment assignmentFor(const FoundBoard &board)
{
    if (board.identity.mac && board.heard != Heard::ByConnection)
        return {.mac = board.identity.mac, .type = board.type};
    return {.direct = board.address(), .mac = board.identity.mac, .type = board.type};
}

Result<QList<Assignment>> assignInTurn(const QList<FoundBoard> &boards, const NetworkConfig &first)
{
    QList<Assignment> assignments;
    for (const FoundBoard &board : boards) {
        Assignment assignment = assignmentFor(board);
        assignment.origin = Tr::tr("Row %1").arg(assignments.size() + 1);
        assignment.settings.network = first;
        assignment.settings.network.ip =
            QHostAddress(static_cast<quint32>(first.ip.toIPv4Address() + assignments.size()));
        assignments.append(assignment);
    }
    // Running out of the subnet passes its broadcast address, which is refused here.
    TRY(checkAssignments(assignments));
    return assignments;
}

} // namespace pinbench
