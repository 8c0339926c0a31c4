#include "protocols/boards.h"
#include "protocols/link/bytes.h"
#include "protocols/link/text.h"
#include "protocols/sim/simulator.h"

namespace pinbench {
namespace {

/// Locally administered, so that no vendor's board has it.
QByteArray simulatorMacPrefix()
{
    return bytesOf({0x02, 'P', 'B'});
}

} // namespace

bool isSimulatorMac(const Mac &mac)
{
    return mac.bytes().startsWith(simulatorMacPrefix());
}

Result<SimulatorSetup> SimulatorSetup::parse(const QString &text)
{
    TRY_LET(boardAddress, parseAddress(text.section(u'?', 0, 0)));
    if (boardAddress.endpoint.host == u"localhost")
        boardAddress = boardAddress.movedTo(QHostAddress::LocalHost);
    if (boardAddress.ip().isNull())
        return invalid(Tr::tr("A simulated board needs an IP address of this computer, not a host name."));
    SimulatorSetup setup{.address = boardAddress};
    const QStringList pairs = text.section(u'?', 1).split(u'&', Qt::SkipEmptyParts);
    for (const QString &pair : pairs)
        setup.options.insert(pair.section(u'=', 0, 0).toLower(), pair.section(u'=', 1));
    return setup;
}

Result<void> SimulatorSetup::allowOnly(const QStringList &keys) const
{
    for (auto key = options.keyBegin(); key != options.keyEnd(); ++key) {
        if (!keys.contains(*key))
            return invalid(
                Tr::tr("This simulator has no option “%1”. It has: %2.").arg(*key, keys.join(u", "_s)));
    }
    return {};
}

Result<Value> SimulatorSetup::option(const QString &key, const Domain &domain, const Value &fallback) const
{
    return options.contains(key) ? parseValue(domain, options.value(key)) : fallback;
}

Result<Mac> SimulatorSetup::mac() const
{
    if (options.contains(u"mac"_s))
        return Mac::parse(options.value(u"mac"_s));
    return Mac(simulatorMacPrefix() + ipBytes(address.ip()).last(3));
}

Result<bool> SimulatorSetup::appliesAtOnce() const
{
    TRY_LET(applies, option(u"applies"_s, Choices{{u"now"_s}, {u"restart"_s}}, u"now"_s));
    return applies.word() == u"now";
}

NetworkConfig SimulatorSetup::network() const
{
    const QHostAddress ip = address.ip();
    return {ip,
            maskOfPrefix(ip.isLoopback()    ? 8
                         : ip.isLinkLocal() ? 16
                                            : 24),
            QHostAddress(QHostAddress::AnyIPv4)};
}

} // namespace pinbench
