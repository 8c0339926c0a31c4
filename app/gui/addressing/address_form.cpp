#include "app/gui/addressing/address_form.h"

#include "protocols/network/adapters.h"
#include "widgets/controls/labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace pinbench {
namespace {

QString portText(std::optional<quint16> port)
{
    return port ? QString::number(*port) : QString();
}

/// Nothing if it is empty or as before.
Result<std::optional<quint16>> changedPort(const QLineEdit &field, std::optional<quint16> before)
{
    if (field.text().trimmed().isEmpty() || field.text() == portText(before))
        return std::nullopt;
    TRY_LET(port, parseValue(Range{.minimum = 1, .maximum = 0xFFFF}, field.text()));
    return static_cast<quint16>(port.integer());
}

} // namespace

AddressForm::AddressForm(QWidget *parent) : QWidget(parent), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins(0, 8, 0, 0);
    m_grid->addWidget(headingLabel(tr("Now")), 0, 1);
    m_grid->addWidget(headingLabel(tr("New")), 0, 2);
    m_grid->setColumnStretch(1, 1);
    m_grid->setColumnStretch(2, 1);
    m_ip = addField(m_ipRow, tr("IP address"));
    m_mask = addField(m_maskRow, tr("Subnet mask"));
    m_gateway = addField(m_gatewayRow, tr("Gateway"));
    m_dhcpRow = addRow(tr("DHCP"), m_dhcp = new QCheckBox(tr("Take the address from DHCP")));
    m_name = addField(m_nameRow, tr("Name"));
    m_tcp = addField(m_tcpRow, tr("TCP port"));
    m_udp = addField(m_udpRow, tr("UDP port"));
    connect(m_dhcp, &QCheckBox::clicked, this, &AddressForm::edited);
    setFocusProxy(m_ip);
}

AddressForm::Row AddressForm::addRow(const QString &label, QWidget *editor)
{
    const Row row{formLabel(label), plainLabel(), editor};
    const int line = m_grid->rowCount();
    m_grid->addWidget(row.label, line, 0);
    m_grid->addWidget(row.present, line, 1);
    m_grid->addWidget(editor, line, 2);
    return row;
}

QLineEdit *AddressForm::addField(Row &row, const QString &label)
{
    auto *field = new QLineEdit;
    field->setAccessibleName(label);
    connect(field, &QLineEdit::textEdited, this, [this, field] {
        if (field == m_ip)
            fitMask();
        emit edited();
    });
    row = addRow(label, field);
    return field;
}

void AddressForm::fitMask()
{
    const QString text = m_ip->text();
    if (const Result<NetworkConfig> both = NetworkConfig::parse(text))
        return m_mask->setText(both->mask.toString());
    // The mask of the subnet that the board leaves says nothing of the one that it goes to.
    const Result<QHostAddress> ip = parseIp(text);
    if (!ip || m_mask->isModified())
        return;
    const NetworkConfig usual{.mask = maskOfPrefix(24)};
    const bool stays = !m_proposed.mask.isNull() && m_proposed.contains(*ip);
    m_mask->setText((stays ? m_proposed : ownNetworkWith(*ip, {}).value_or(usual)).mask.toString());
}

void AddressForm::Row::show(bool visible, const QString &text) const
{
    present->setText(text.isEmpty() ? tr("unknown") : text);
    for (QWidget *widget : std::initializer_list<QWidget *>{label, present, editor})
        widget->setVisible(visible);
}

void AddressForm::showPresent(const AddressFeatures &features, const AddressSettings &present)
{
    m_features = features;
    m_present = present;
    const NetworkConfig &network = present.network;
    m_ipRow.show(true, network.ip.toString());
    m_maskRow.show(true, network.mask.toString());
    m_gatewayRow.show(features.gateway, network.gateway.isNull() || network.hasGateway()
                                            ? network.gateway.toString()
                                            : tr("none"));
    m_gateway->setPlaceholderText(network.gateway.isNull() ? tr("as it is") : tr("none"));
    m_dhcpRow.show(features.dhcp, !present.dhcp ? QString() : *present.dhcp ? tr("on") : tr("off"));
    m_nameRow.show(features.nameLength > 0, present.name.value_or(QString()));
    m_tcpRow.show(features.ports, portText(present.tcpPort));
    m_udpRow.show(features.ports, portText(present.udpPort));
}

void AddressForm::propose(const NetworkConfig &network)
{
    m_proposed = network;
    m_ip->setText(network.ip.toString());
    m_mask->setText(network.mask.toString());
    m_gateway->setText(network.hasGateway() ? network.gateway.toString() : QString());
    m_dhcp->setChecked(false);
    m_name->setText(m_present.name.value_or(QString()));
    m_tcp->setText(portText(m_present.tcpPort));
    m_udp->setText(portText(m_present.udpPort));
    m_ip->setSelection(static_cast<int>(m_ip->text().lastIndexOf(u'.')) + 1, 3);
}

void AddressForm::propose(const AddressSettings &settings)
{
    propose(settings.network);
    AddressSettings all = m_present;
    all.merge(settings);
    m_dhcp->setChecked(settings.dhcp.value_or(false));
    m_name->setText(all.name.value_or(QString()));
    m_tcp->setText(portText(all.tcpPort));
    m_udp->setText(portText(all.udpPort));
}

Result<AddressSettings> AddressForm::settings() const
{
    TRY_LET(ip, parseIp(m_ip->text().section(u'/', 0, 0)));
    TRY_LET(mask, parseMask(m_mask->text()));
    if (const QString both = m_ip->text(); both.contains(u'/') && parseMask(both.section(u'/', 1)) != mask)
        return invalid(tr("The mask %1 contradicts the one in %2.").arg(m_mask->text(), both));
    AddressSettings typed{.network = {ip, mask}};
    if (m_features.gateway && !m_gateway->text().trimmed().isEmpty()) {
        TRY_LET(gateway, parseIp(m_gateway->text()));
        typed.network.gateway = gateway;
    } else if (m_features.gateway && !m_present.network.gateway.isNull()) {
        typed.network.gateway = QHostAddress::AnyIPv4;
    }
    if (m_features.dhcp)
        typed.dhcp = m_dhcp->isChecked();
    if (const QString name = m_name->text().trimmed();
        m_features.nameLength > 0 && name != m_present.name.value_or(QString()))
        typed.name = name;
    if (m_features.ports) {
        TRY_LET(tcp, changedPort(*m_tcp, m_present.tcpPort));
        TRY_LET(udp, changedPort(*m_udp, m_present.udpPort));
        typed.tcpPort = tcp;
        typed.udpPort = udp;
    }
    return typed;
}

} // namespace pinbench
