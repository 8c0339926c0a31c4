#pragma once

#include "app/bench/addressing/network_tools.h"

#include <QWidget>

class QCheckBox;
class QPushButton;

namespace pinbench {

/// What an address dialog offers when the network is in the way: an address for this computer, and overriding
/// a conflict.
class AddressHelp : public QWidget
{
    Q_OBJECT

public:
    explicit AddressHelp(NetworkTools &network);

    /// Offers an address in each subnet that these changes need and that the boards' adapter lacks.
    void offerFor(const QList<std::pair<FoundBoard, NetworkConfig>> &changes);
    /// It is offered unticked, and withdrawn when the input changes.
    void offerOverride(bool offered);
    [[nodiscard]] bool overrides() const;

signals:
    void addressGiven();
    void overrideChanged();

private:
    QString m_adapter;
    QList<NetworkConfig> m_subnets;
    QPushButton *m_give = nullptr;
    QCheckBox *m_override;
};

} // namespace pinbench
