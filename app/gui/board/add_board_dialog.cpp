#include "app/gui/board/add_board_dialog.h"

#include "app/gui/dialogs/open_dialog.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace pinbench {

AddBoardDialog::AddBoardDialog(const QString &adapter, const QString &name, Open openBoard, QWidget *parent)
    : QDialog(parent), m_open(std::move(openBoard)), m_model(new PickList(tr("Model"))),
      m_host(new QLineEdit), m_udp(new QCheckBox(tr("Use &UDP instead of TCP"))), m_name(new QLineEdit(name)),
      m_hint(hintLabel()), m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Add board"));
    for (const BoardType &known : boardTypes())
        m_model->addItem(known.name);
    m_host->setAccessibleName(tr("Host"));
    m_host->setPlaceholderText(tr("IP address or host name"));
    m_name->setAccessibleName(tr("Name"));
    m_name->setPlaceholderText(tr("Optional; not written to the board"));

    auto *form = new QFormLayout;
    form->addRow(tr("&Model"), m_model);
    form->addRow(tr("&Host"), m_host);
    form->addRow(QString(), m_hint);
    form->addRow(QString(), m_udp);
    form->addRow(tr("&Name"), m_name);
    if (!adapter.isEmpty())
        form->addRow(QString(),
                     hintLabel(tr("It is reached through %1, which is chosen in the toolbar.").arg(adapter)));
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(m_bar);
    layout->addStretch();
    QDialogButtonBox *buttons = addButtonBox(*layout);
    buttons->addButton(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Connect"), QDialogButtonBox::AcceptRole);
    resize(fontMetrics().horizontalAdvance(u'0') * 60, fontMetrics().height() * 19);

    connect(buttons, &QDialogButtonBox::accepted, this, &AddBoardDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_model, &QComboBox::currentIndexChanged, this, &AddBoardDialog::describeType);
    connect(m_host, &QLineEdit::textEdited, m_bar, &MessageBar::clear);
    describeType();
    m_host->setFocus();
}

const BoardType &AddBoardDialog::type() const
{
    return boardTypes().at(m_model->currentIndex());
}

void AddBoardDialog::describeType()
{
    const QString port = QString::number(type().tcpPort);
    m_hint->setText(
        type().takesMap()
            ? tr("Add :PORT if it is not %1, and /UNIT behind a gateway, as in 192.168.1.50/3.").arg(port)
            : tr("The factory address is %1. Add :PORT if it is not %2.").arg(type().factoryAddress(), port));
    m_udp->setEnabled(type().udpPort != 0);
    m_udp->setChecked(m_udp->isChecked() && m_udp->isEnabled());
}

void AddBoardDialog::accept()
{
    const QString host = m_host->text();
    const Result<BoardAddress> address =
        host.contains(u"://"_s)
            ? parseAddress(host)
            : BoardAddress::fromHost(type(), m_udp->isChecked() ? Transport::Udp : Transport::Tcp, host);
    const Result<void> opened = address.and_then(
        [this](const BoardAddress &chosen) { return m_open(chosen, m_name->text().simplified()); });
    if (!opened) {
        m_bar->showMessage(Tone::Bad, opened.error().text());
        m_host->setFocus();
        return;
    }

    QDialog::accept();
}

} // namespace pinbench
