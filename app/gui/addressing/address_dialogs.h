#pragma once

#include "app/bench/addressing/network_tools.h"

namespace pinbench {

class SetAddressDialog;
class TargetPicker;

/// Opens the dialog that suits the boards that are to get an address.
class AddressDialogs : public QObject
{
    Q_OBJECT

public:
    AddressDialogs(NetworkTools &network, const TargetPicker &targets, QWidget &window);

    /// With no board, the user types a MAC.
    void setAddressOf(const QList<FoundBoard> &boards);
    void addressMany(const QList<FoundBoard> &boards);
    Result<void> setAddressOfOpen(const Device &device);

signals:
    void openRequested(const pinbench::BoardAddress &address);

private:
    SetAddressDialog &openSingle();

    NetworkTools &m_network;
    const TargetPicker &m_targets;
    QWidget &m_window;
};

} // namespace pinbench
