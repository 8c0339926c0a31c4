#pragma once

#include "protocols/device/board_type.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace pinbench {

/// A board's address settings, old beside new. It shows only those that the board has.
class AddressForm : public QWidget
{
    Q_OBJECT

public:
    explicit AddressForm(QWidget *parent = nullptr);

    void showPresent(const AddressFeatures &features, const AddressSettings &present);
    /// Fills in the new column, and puts the cursor on the last part of the address.
    void propose(const NetworkConfig &network);
    /// The same with all that another board had.
    void propose(const AddressSettings &settings);
    /// A name or a port that is as before is left out.
    [[nodiscard]] Result<AddressSettings> settings() const;

signals:
    void edited();

private:
    struct Row {
        QLabel *label = nullptr;
        QLabel *present = nullptr;
        QWidget *editor = nullptr;

        void show(bool visible, const QString &text) const;
    };

    void fitMask();
    Row addRow(const QString &label, QWidget *editor);
    QLineEdit *addField(Row &row, const QString &label);

    QGridLayout *m_grid;
    AddressFeatures m_features;
    AddressSettings m_present;
    NetworkConfig m_proposed;
    Row m_ipRow, m_maskRow, m_gatewayRow, m_dhcpRow, m_nameRow, m_tcpRow, m_udpRow;
    QLineEdit *m_ip = nullptr;
    QLineEdit *m_mask = nullptr;
    QLineEdit *m_gateway = nullptr;
    QCheckBox *m_dhcp = nullptr;
    QLineEdit *m_name = nullptr;
    QLineEdit *m_tcp = nullptr;
    QLineEdit *m_udp = nullptr;
};

} // namespace pinbench
