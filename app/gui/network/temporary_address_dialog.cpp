#include "app/gui/network/temporary_address_dialog.h"

#include "app/bench/live/bench.h"
#include "app/gui/dialogs/open_dialog.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pinbench {

TemporaryAddressDialog::TemporaryAddressDialog(NetworkTools &network, const QString &adapterName,
                                               const QList<NetworkConfig> &subnets, QWidget *parent)
    : QDialog(parent), m_network(network),
      m_adapter(adapterNamed(adapterName).value_or(Adapter{.name = adapterName})),
      m_inputs(makeOffers(subnets)), m_explanation(wrappedLabel()), m_commandView(new QPlainTextEdit),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Temporary address for %1").arg(adapterName));
    m_commandView->setAccessibleName(tr("Commands"));
    m_commandView->setReadOnly(true);
    m_commandView->setTabChangesFocus(true);
    m_commandView->setFont(fixedFont());
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_inputs);
    layout->addWidget(m_explanation);
    layout->addWidget(m_commandView, 1);
    layout->addWidget(m_bar);
    QDialogButtonBox *buttons = addButtonBox(*layout);
    m_give = buttons->addButton(tr("Add the address"), QDialogButtonBox::ActionRole);
    m_copy = buttons->addButton(tr("Copy the command"), QDialogButtonBox::ResetRole);
    m_close = buttons->addButton(QDialogButtonBox::Cancel);
    m_give->setDefault(true);
    resize(fontMetrics().horizontalAdvance(u'0') * 96, fontMetrics().height() * 28);

    connect(m_give, &QPushButton::clicked, this, &TemporaryAddressDialog::give);
    connect(m_close, &QPushButton::clicked, this, &TemporaryAddressDialog::reject);
    connect(m_copy, &QPushButton::clicked, this, [this] {
        QGuiApplication::clipboard()->setText(m_commands.addByHand);
        showByHand(true);
        m_bar->showMessage(Tone::Info, tr("The command was copied."));
    });
    connect(&network.temporaryAddresses(), &TemporaryAddresses::progressed, this,
            [this](const QString &step) { m_bar->showMessage(Tone::Info, step); });
    propose();
}

QWidget *TemporaryAddressDialog::makeOffers(const QList<NetworkConfig> &subnets)
{
    QList<std::pair<NetworkConfig, QStringList>> choices;
    for (const NetworkConfig &subnet : subnets)
        choices.append({subnet, {}});
    for (const BoardType &type : boardTypes()) {
        if (type.factory.ip.isNull() || m_adapter.reaches(type.factory.ip))
            continue;
        const auto same =
            std::ranges::find(choices, type.factory.subnet(), &std::pair<NetworkConfig, QStringList>::first);
        (same != choices.end() ? *same : choices.emplaceBack(type.factory.subnet(), QStringList()))
            .second.append(type.name);
    }
    choices.emplaceBack();
    auto *inputs = new QWidget;
    auto *grid = new QGridLayout(inputs);
    grid->setContentsMargins({});
    grid->setColumnStretch(2, 1);
    for (const auto &choice : std::as_const(choices)) {
        const bool typed = choice.first.ip.isNull();
        const Offer offer{choice.first, new QCheckBox(typed ? tr("Another subnet") : choice.first.toString()),
                          new QLineEdit};
        offer.tick->setChecked(subnets.isEmpty() ? !typed || choices.size() == 1
                                                 : subnets.contains(choice.first));
        offer.address->setAccessibleName(tr("This computer’s address in %1").arg(offer.tick->text()));
        offer.address->setPlaceholderText(u"10.0.0.250/24"_s);
        offer.address->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 20);
        const int row = static_cast<int>(m_offers.size());
        grid->addWidget(offer.tick, row, 0);
        grid->addWidget(offer.address, row, 1);
        const std::optional<Adapter> rival =
            typed || !ownNetworkWith(choice.first.ip, {}) ? std::nullopt : wireOf(choice.first.ip, {});
        grid->addWidget(
            hintLabel(joined(
                {choice.second.isEmpty() ? QString()
                                         : tr("Factory subnet of: %1").arg(choice.second.join(u", "_s)),
                 rival ? tr("%1 is in it too, and keeps its traffic.").arg(rival->name) : QString()},
                u"\n"_s)),
            row, 2);
        connect(offer.tick, &QCheckBox::toggled, this, &TemporaryAddressDialog::showChange);
        connect(offer.address, &QLineEdit::textEdited, this, [this, offer] {
            offer.tick->setChecked(!offer.address->text().isEmpty());
            showChange();
        });
        m_offers.append(offer);
    }
    return inputs;
}

void TemporaryAddressDialog::propose()
{
    QList<QHostAddress> taken;
    for (const FoundBoard &board : m_network.found())
        taken.append(board.ip());
    for (const Device *device : m_network.bench().boards())
        taken.append(device->address().ip());
    for (const Offer &offer : std::as_const(m_offers)) {
        if (!offer.subnet.ip.isNull() && !offer.address->isModified())
            offer.address->setText(m_network.temporaryAddresses().propose(offer.subnet, taken).toString());
    }
    showChange();
}

Result<QList<NetworkConfig>> TemporaryAddressDialog::addresses() const
{
    QList<NetworkConfig> chosen;
    for (const Offer &offer : m_offers) {
        if (!offer.tick->isChecked())
            continue;
        if (offer.address->text().trimmed().isEmpty())
            return invalid(tr("Type an address for this computer, such as 10.0.0.250/24."));
        TRY_LET(address, NetworkConfig::parse(offer.address->text()));
        TRY(address.check());
        TRY(checkAgainstComputer({.settings = {.network = address}}, false));
        if (m_adapter.reaches(address.ip) ||
            std::ranges::count(chosen, address.subnet(), &NetworkConfig::subnet) > 0)
            return invalid(
                tr("%1 has an address in the subnet of %2 already.").arg(m_adapter.name, address.toString()));
        chosen.append(address);
    }
    if (chosen.isEmpty())
        return invalid(tr("Tick the subnet of your boards."));
    return chosen;
}

void TemporaryAddressDialog::showChange()
{
    const Result<QList<NetworkConfig>> chosen = addresses();
    m_commands = chosen ? addressCommands(m_adapter.name, m_adapter.index, *chosen) : AddressCommands();
    m_bar->showMessage(Tone::Warning, chosen ? QString() : chosen.error().text());
    showByHand(chosen && m_commands.helper.isEmpty());
    setRunning(false);
}

void TemporaryAddressDialog::showByHand(bool byHand)
{
    m_explanation->setText(
        byHand
            ? tr("Run the first command yourself, as an administrator. The second takes the address away again, and so does a restart.")
            : tr("Pinbench checks that the address is free, and the system asks you for the right to run the first command. The second runs when you take the address away or Pinbench ends, also by a crash. An address with a lifetime is renewed until then."));
    m_commandView->setPlainText(joined(byHand ? QStringList{m_commands.addByHand, m_commands.removeByHand}
                                              : QStringList{m_commands.add, m_commands.remove},
                                       u"\n\n"_s));
}

void TemporaryAddressDialog::give()
{
    setRunning(true);
    whenDone(m_network.temporaryAddresses().give(m_adapter, addresses().value(), m_commands), this,
             [this](const Result<void> &given) {
                 setRunning(false);
                 if (given)
                     return accept();
                 if (given.error().kind == ErrorKind::Invalid)
                     propose();
                 else if (given.error().kind != ErrorKind::Cancelled)
                     showByHand(true);
                 m_bar->showMessage(Tone::Bad, given.error().text());
             });
}

void TemporaryAddressDialog::setRunning(bool running)
{
    m_running = running;
    const bool valid = !m_commands.addByHand.isEmpty();
    m_inputs->setEnabled(!running);
    m_give->setEnabled(!running && valid);
    m_give->setText(valid && m_commands.helper.isEmpty() ? tr("Check that it is free")
                                                         : tr("Add the address"));
    m_copy->setEnabled(!running && valid);
    m_close->setText(running ? tr("Stop") : tr("Cancel"));
}

void TemporaryAddressDialog::reject()
{
    if (m_running)
        m_network.temporaryAddresses().cancel();
    else
        QDialog::reject();
}

} // namespace pinbench
