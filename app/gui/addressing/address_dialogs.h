#pragma once

#include "app/bench/bench.h"

namespace pinbench {

class SetAddressDialog;
class TargetPicker;

/// Opens the dialog that suits the boards that are to get an address.
class AddressDialogs : public QObject
{
    Q_OBJECT

public:
    AddressDialogs(Bench &bench, const TargetPicker &targets, QWidget &window);

    /// With no board, the user types a MAC.
    void setAddressOf(const QList<FoundBoard> &boards);
    void addressMany(const QList<FoundBoard> &boards);
    Result<void> setAddressOfOpen(const Device &device);

signals:
    void openRequested(const pinbench::BoardAddress &address);

private:
    SetAddressDialog &openSingle();

    Bench &m_bench;
    const TargetPicker &m_targets;
    QWidget &m_window;
};

} // namespace pinbench
