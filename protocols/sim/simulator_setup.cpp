#include "protocols/base/text.h"
#include "protocols/sim/simulator.h"

namespace pinbench {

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
    return Mac::forSimulator(ipBytes(address.ip()).last(3));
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
