#include "app/gui/addressing/address_help.h"

#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/network/temporary_address_dialog.h"

#include <QCheckBox>
#include <QPushButton>

namespace pinbench {

AddressHelp::AddressHelp(NetworkTools &network)
    : m_override(new QCheckBox(tr("Give the address although another device has it")))
{
    m_give = actionButton(tr("Give this computer a temporary address…"), this, [this, owner = &network] {
        connect(&openDialog<TemporaryAddressDialog>(*owner, m_adapter, m_subnets, window()),
                &QDialog::accepted, this, &AddressHelp::addressGiven);
    });
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_override);
    row->addStretch();
    row->addWidget(m_give);
    connect(m_override, &QCheckBox::clicked, this, &AddressHelp::overrideChanged);
    m_override->hide();
    m_give->hide();
}

void AddressHelp::offerFor(const QList<std::pair<FoundBoard, NetworkConfig>> &changes)
{
    m_subnets.clear();
    for (const auto &[board, wanted] : changes) {
        if (board.adapter.isEmpty() || board.isOnLoopback() ||
            (!m_subnets.isEmpty() && board.adapter != m_adapter))
            continue;
        m_adapter = board.adapter;
        const bool needsConnection = !board.type->discovery || board.type->discovery->assign == nullptr;
        for (const NetworkConfig &network :
             {needsConnection ? board.settings.network : NetworkConfig(), wanted}) {
            if (network.check() && !ownNetworkWith(network.ip, m_adapter) &&
                !m_subnets.contains(network.subnet()))
                m_subnets.append(network.subnet());
        }
    }
    m_give->setHidden(m_subnets.isEmpty());
}

void AddressHelp::offerOverride(bool offered)
{
    m_override->setVisible(offered);
    m_override->setChecked(offered && m_override->isChecked());
}

bool AddressHelp::overrides() const
{
    return m_override->isChecked();
}

} // namespace pinbench
