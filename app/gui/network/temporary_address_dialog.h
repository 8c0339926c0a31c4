#pragma once

#include "app/bench/addressing/network_tools.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace pinbench {

class MessageBar;

/// Shows the exact change that gives an adapter extra addresses, and has the system make it.
class TemporaryAddressDialog : public QDialog
{
    Q_OBJECT

public:
    /// With no subnets, those of the factory addresses are ticked.
    TemporaryAddressDialog(NetworkTools &network, const QString &adapterName,
                           const QList<NetworkConfig> &subnets, QWidget *parent);

    /// While the system is asked, this stops that and leaves the dialog open.
    void reject() override;

private:
    struct Offer {
        NetworkConfig subnet; ///< Null for the one that the user types.
        QCheckBox *tick = nullptr;
        QLineEdit *address = nullptr;
    };

    QWidget *makeOffers(const QList<NetworkConfig> &subnets);
    void propose();
    [[nodiscard]] Result<QList<NetworkConfig>> addresses() const;
    void showChange();
    void showByHand(bool byHand);
    void give();
    void setRunning(bool running);

    NetworkTools &m_network;
    Adapter m_adapter;
    QList<Offer> m_offers;
    QWidget *m_inputs;
    QLabel *m_explanation;
    QPlainTextEdit *m_commandView;
    MessageBar *m_bar;
    QPushButton *m_give = nullptr;
    QPushButton *m_copy = nullptr;
    QPushButton *m_close = nullptr;
    AddressCommands m_commands;
    bool m_running = false;
};

} // namespace pinbench
