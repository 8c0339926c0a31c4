#include "widgets/board/connection_bar.h"

#include "protocols/network/obstacles.h"
#include "widgets/board/adapter_menu.h"

#include <QPushButton>

namespace pinbench {

ConnectionBar::ConnectionBar(Device &device)
    : MessageBar(Closing::ByOwner), m_device(device), m_connect(new QPushButton(tr("Connect"))),
      m_find(new QPushButton(tr("Find my board"))),
      m_replace(new QPushButton(tr("This is its replacement…"))),
      m_spare(new QPushButton(tr("Replace with…"))), m_adapter(new QPushButton(tr("Other adapter"))),
      m_network(new QPushButton(tr("Mend the network…")))
{
    for (QPushButton *button : {m_spare, m_replace, m_find, m_adapter, m_network, m_connect})
        addButton(button);
    setTabOrder(m_network, m_adapter);
    connect(m_network, &QPushButton::clicked, this, &ConnectionBar::networkRequested);
    setTabOrder(m_adapter, m_find);
    setTabOrder(m_find, m_replace);
    setTabOrder(m_replace, m_spare);
    m_adapter->setMenu(new AdapterMenu([this] { return &m_device; }, this));
    connect(m_spare, &QPushButton::clicked, this, &ConnectionBar::spareRequested);
    connect(m_connect, &QPushButton::clicked, &device, &Device::open);
    connect(m_find, &QPushButton::clicked, this, &ConnectionBar::findRequested);
    connect(m_replace, &QPushButton::clicked, this, &ConnectionBar::replacementRequested);
    connect(&device, &Device::updated, this, &ConnectionBar::refresh);
    connect(&device, &Device::stateChanged, this, &ConnectionBar::refresh);
}

void ConnectionBar::setImpostorName(const std::function<QString()> &name)
{
    m_impostorName = name;
    refresh();
}

void ConnectionBar::refresh()
{
    const ConnectionState state = m_device.state();
    if (state == ConnectionState::Online || state == ConnectionState::Connecting)
        return clear();
    m_connect->setVisible(state == ConnectionState::Closed);
    m_find->setVisible(state != ConnectionState::Closed && m_device.known() &&
                       m_device.known()->identity.isUnique());
    m_replace->setVisible(state == ConnectionState::Held);
    // A spare would not help then.
    const BoardAddress &address = m_device.address();
    const bool isOurFault = state == ConnectionState::Offline &&
                            !whyUnreachable(address.ip(), address.endpoint.adapter).isEmpty();
    m_network->setVisible(isOurFault);
    m_spare->setVisible(state == ConnectionState::Offline && !isOurFault && m_device.known() &&
                        m_device.address().type->takesAddress());
    m_adapter->setVisible(state == ConnectionState::Offline &&
                          !m_device.address().endpoint.adapter.isEmpty());
    const bool hasValues = !m_device.description().identity.model.isEmpty();
    const QString name = m_device.displayName();
    if (state == ConnectionState::Closed) {
        showMessage(Tone::Info, (hasValues ? tr("%1 is disconnected, and its values are old.")
                                           : tr("%1 is disconnected."))
                                    .arg(name));
    } else if (state == ConnectionState::Held) {
        const QString impostor = m_impostorName();
        const QString cause =
            m_device.outage().message +
            (impostor.isEmpty() ? QString() : u' ' + tr("This workspace knows it as %1.").arg(impostor));
        showMessage(Tone::Bad,
                    tr("%1 is held. %2 Pinbench writes nothing to it, and does not show its values.")
                        .arg(name, cause));
    } else {
        const QString text =
            hasValues ? tr("%1 at %2 is offline, and its values are old. %3 Pinbench keeps trying.")
                      : tr("%1 at %2 cannot be reached. %3 Pinbench keeps trying.");
        showMessage(Tone::Bad, text.arg(name, m_device.address().hostAndPort(), m_device.outage().text()));
    }
}

} // namespace pinbench
