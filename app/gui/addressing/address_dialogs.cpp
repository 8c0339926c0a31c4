#include "app/gui/addressing/address_dialogs.h"

#include "app/gui/addressing/assign_dialog.h"
#include "app/gui/addressing/set_address_dialog.h"
#include "app/gui/dialogs/open_dialog.h"

namespace pinbench {

AddressDialogs::AddressDialogs(NetworkTools &network, const TargetPicker &targets, QWidget &window)
    : QObject(&window), m_network(network), m_targets(targets), m_window(window)
{
}

SetAddressDialog &AddressDialogs::openSingle()
{
    auto &dialog = openDialog<SetAddressDialog>(m_network, m_targets, &m_window);
    connect(&dialog, &SetAddressDialog::openRequested, this, &AddressDialogs::openRequested);
    return dialog;
}

void AddressDialogs::setAddressOf(const QList<FoundBoard> &boards)
{
    if (boards.size() > 1)
        return addressMany(boards);
    SetAddressDialog &dialog = openSingle();
    if (!boards.isEmpty())
        dialog.pick(boards.first());
}

void AddressDialogs::addressMany(const QList<FoundBoard> &boards)
{
    openDialog<AssignDialog>(m_network, boards, m_targets, &m_window);
}

Result<void> AddressDialogs::setAddressOfOpen(const Device &device)
{
    TRY(checkTakesAddress(*device.address().type));
    if (device.isHeld())
        return invalid(
            tr("%1 is held. Find it, or accept its replacement, first.").arg(device.displayName()));
    openSingle().pick(device);
    return {};
}

} // namespace pinbench
