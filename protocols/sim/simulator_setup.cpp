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

Result<int> SimulatorSetup::choice(const QString &key, const QStringList &keys) const
{
    Choices choices;
    for (const QString &each : keys)
        choices.append({each, each});
    TRY_LET(value, option(key, choices, keys.first()));
    return indexOf(choices, value);
}

Result<bool> SimulatorSetup::flag(const QString &key, const QString &usual, const QString &other) const
{
    TRY_LET(index, choice(key, {usual, other}));
    return index == 1;
}

Result<Mac> SimulatorSetup::mac() const
{
    if (options.contains(u"mac"_s))
        return Mac::parse(options.value(u"mac"_s));
    return Mac::forSimulator(ipBytes(address.ip()).last(3));
}

Result<bool> SimulatorSetup::appliesAtOnce() const
{
    TRY_LET(atRestart, flag(u"applies"_s, u"now"_s, u"restart"_s));
    return !atRestart;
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
