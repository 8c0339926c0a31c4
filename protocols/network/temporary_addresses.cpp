#include "protocols/network/temporary_addresses.h"

#include "protocols/base/text.h"

#include <QProcess>

namespace pinbench {

TemporaryAddresses::~TemporaryAddresses()
{
    blockSignals(true);
    cancel();
    // QProcess would kill them before they have done their work.
    const QList<QProcess *> helpers = findChildren<QProcess *>();
    for (QProcess *helper : helpers) {
        helper->disconnect(this);
        helper->closeWriteChannel();
        helper->waitForFinished(5000);
    }
}

void TemporaryAddresses::cancel()
{
    m_neighbours.cancel();
    m_delays.interrupt(cancelled().value());
}

Task<void> TemporaryAddresses::checkFree(Adapter adapter, NetworkConfig address)
{
    CO_LET(other, co_await m_neighbours.whoAnswers(address.ip, adapter, startedTimer()));
    if (!other)
        co_return {};
    m_foundTaken.append(address.ip);
    co_return invalid(tr("Another device (%1) has the address %2. Nothing was changed.")
                          .arg(other->toString(), address.ip.toString()));
}

Task<void> TemporaryAddresses::awaitAddresses(Grant grant)
{
    constexpr std::chrono::milliseconds addressLook(100);
    for (;;) {
        CO_TRY(co_await m_delays.wait(addressLook));
        if (grant.helper->state() == QProcess::NotRunning) {
            const QString said =
                excerpt(QString::fromLocal8Bit(grant.helper->readAllStandardError()).trimmed());
            co_return fail(ErrorKind::Refused, tr("The system has not added the address."), said);
        }
        const QList<NetworkConfig> present = adapterNamed(grant.adapterName).value_or(Adapter()).networks;
        if (std::ranges::all_of(std::as_const(grant.addresses),
                                [&](const NetworkConfig &address) { return present.contains(address); }))
            co_return {};
    }
}

Task<void> TemporaryAddresses::give(Adapter adapter, QList<NetworkConfig> addresses, AddressCommands commands)
{
    emit progressed(tr("Checking that the address is free…"));
    std::vector<Task<void>> checks;
    for (const NetworkConfig &address : std::as_const(addresses))
        checks.push_back(checkFree(adapter, address));
    CO_TRY(co_await whenAll(std::move(checks)));
    if (commands.helper.isEmpty())
        co_return fail(
            ErrorKind::Refused,
            tr("The address is free, but this system has no way for Pinbench to ask for the right to add it."));

    emit progressed(tr("Waiting for the system, which may ask for your password…"));
    auto *helper = new QProcess(this);
    helper->setStandardOutputFile(QProcess::nullDevice());
    helper->start(commands.helper.constFirst(), commands.helper.sliced(1));
    const Grant grant{adapter.name, addresses, helper};
    const Result<void> given = co_await awaitAddresses(grant);
    connect(helper, &QProcess::finished, this, [this, helper] {
        m_grants.removeIf([helper](const Grant &each) { return each.helper == helper; });
        helper->deleteLater();
        emit changed();
    });
    if (!given) {
        helper->closeWriteChannel();
        // This ends a question for the password. A helper that has got past that ignores it.
        helper->terminate();
        co_return Failure(given.error());
    }
    m_grants.append(grant);
    emit changed();
    co_return {};
}

void TemporaryAddresses::takeAway(const QString &adapterName)
{
    for (const Grant &grant : std::as_const(m_grants)) {
        if (grant.adapterName == adapterName)
            grant.helper->closeWriteChannel();
    }
}

QList<NetworkConfig> TemporaryAddresses::on(const QString &adapterName) const
{
    QList<NetworkConfig> addresses;
    for (const Grant &grant : m_grants) {
        if (grant.adapterName == adapterName)
            addresses += grant.addresses;
    }
    return addresses;
}

NetworkConfig TemporaryAddresses::propose(const NetworkConfig &subnet, const QList<QHostAddress> &taken) const
{
    QList<QHostAddress> avoided = taken + m_foundTaken;
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        for (const NetworkConfig &own : adapter.networks)
            avoided.append(own.ip);
    }
    // Downwards from near the top, where boards and DHCP pools are rare. Routers like the very top, and
    // RFC 3927 keeps the last 256 link-local addresses back.
    const quint32 size = ~subnet.mask.toIPv4Address();
    const quint32 margin = subnet.ip.isLinkLocal() && size > 0x1FF ? 0x105 : size > 0x1F ? 5 : 1;
    NetworkConfig proposed{QHostAddress(subnet.broadcast().toIPv4Address() - margin), subnet.mask};
    while (avoided.contains(proposed.ip) && subnet.contains(proposed.ip))
        proposed.ip = QHostAddress(proposed.ip.toIPv4Address() - 1);
    return proposed;
}

} // namespace pinbench
