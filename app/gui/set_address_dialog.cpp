#include "app/gui/set_address_dialog.h"

#include "app/gui/reach_picker.h"
#include "protocols/boards.h"
#include "protocols/link/text.h"
#include "widgets/controls/message_bar.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace pinbench {

SetAddressDialog::SetAddressDialog(Bench &bench, const ReachPicker &scanReach, QWidget *parent)
    : QDialog(parent), m_bench(bench), m_board(new PickList(tr("Board"))), m_reach(new ReachPicker(bench)),
      m_method(hintLabel()), m_bar(new MessageBar(MessageBar::Closing::ByOwner)), m_progress(new QProgressBar)
{
    setWindowTitle(tr("Set address"));
    m_reach->pickLike(scanReach);
    collectCandidates();
    m_progress->setRange(0, 0);
    auto *buttons = new QDialogButtonBox;
    m_apply = buttons->addButton(tr("Set address"), QDialogButtonBox::ActionRole);
    m_connect = buttons->addButton(tr("Connect"), QDialogButtonBox::ActionRole);
    m_close = buttons->addButton(QDialogButtonBox::Close);
    m_apply->setDefault(true);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_form = makeForm());
    layout->addWidget(m_method);
    layout->addWidget(m_bar);
    layout->addWidget(m_progress);
    layout->addStretch();
    layout->addWidget(buttons);
    resize(fontMetrics().horizontalAdvance(u'0') * 76, fontMetrics().height() * 26);

    connect(m_board, &QComboBox::currentIndexChanged, this, &SetAddressDialog::showCandidate);
    connect(m_reach, &QComboBox::activated, this, &SetAddressDialog::propose);
    connect(m_apply, &QPushButton::clicked, this, &SetAddressDialog::apply);
    connect(m_close, &QPushButton::clicked, this, &SetAddressDialog::reject);
    connect(m_connect, &QPushButton::clicked, this, [this] {
        if (m_confirmed)
            emit openRequested(*m_confirmed);
        accept();
    });
    connect(&bench, &Bench::addressChangeProgressed, this,
            [this](const QString &step) { m_bar->showMessage(Tone::Info, step); });
    setRunning(false);
    m_board->setCurrentIndex(m_board->count() - 1);
    showCandidate();
}

void SetAddressDialog::collectCandidates()
{
    const auto add = [this](Candidate added, const Identity &identity) {
        QStringList words{added.label, added.present.ip.toString(),
                          identity.mac ? identity.mac->toString() : QString(),
                          identity.simulated ? tr("simulated") : QString()};
        words.removeAll(QString());
        m_board->addItem(words.join(u"  ·  "_s));
        m_candidates.append(std::move(added));
    };
    for (const Device *device : m_bench.boards()) {
        const NetworkSetup *network = device->driver().network();
        const Identity &identity = device->description().identity;
        if (device->isOnline() && network != nullptr)
            add({device->displayName(), device->address().type, device->address(), identity.mac,
                 network->networkConfig()},
                identity);
    }
    for (const FoundBoard &board : m_bench.found()) {
        if (const Device *open = m_bench.boardFor(board); open == nullptr || !open->isOnline())
            add({board.name.isEmpty() ? board.identity.model : board.name,
                 board.type,
                 {},
                 board.identity.mac,
                 board.network,
                 board.adapter},
                board.identity);
    }
    for (const BoardType &type : boardTypes()) {
        if (type.discovery)
            add({tr("Another %1, by the MAC on its label").arg(type.name), &type}, {});
    }
}

QWidget *SetAddressDialog::makeForm()
{
    auto *form = new QWidget;
    auto *grid = new QGridLayout(form);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(14);
    grid->addWidget(plainLabel(tr("Board")), 0, 0);
    grid->addWidget(m_board, 0, 1, 1, 2);
    m_board->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_mac = addField(*grid, tr("MAC"));
    grid->addWidget(m_mac.edit, 1, 1, 1, 2);
    m_mac.edit->setPlaceholderText(u"00:50:c2:30:81:00"_s);
    grid->addWidget(m_reachLabel = plainLabel(tr("Send on")), 2, 0);
    grid->addWidget(m_reach, 2, 1, 1, 2);
    grid->setRowMinimumHeight(3, 32);
    grid->addWidget(headingLabel(tr("Now")), 3, 1, Qt::AlignBottom);
    grid->addWidget(headingLabel(tr("New")), 3, 2, Qt::AlignBottom);
    m_ip = addField(*grid, tr("IP address"));
    m_mask = addField(*grid, tr("Subnet mask"));
    m_gateway = addField(*grid, tr("Gateway"));
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(2, 1);
    return form;
}

SetAddressDialog::Field SetAddressDialog::addField(QGridLayout &grid, const QString &label)
{
    const Field field{plainLabel(label), plainLabel(), new QLineEdit};
    field.edit->setAccessibleName(label);
    const int row = grid.rowCount();
    grid.addWidget(field.label, row, 0);
    grid.addWidget(field.present, row, 1);
    grid.addWidget(field.edit, row, 2);
    connect(field.edit, &QLineEdit::textEdited, this, &SetAddressDialog::validate);
    return field;
}

const SetAddressDialog::Candidate &SetAddressDialog::candidate() const
{
    return m_candidates[m_board->currentIndex()];
}

void SetAddressDialog::pick(const Device &device)
{
    const auto match = std::ranges::find(m_candidates, std::optional(device.address()), &Candidate::direct);
    if (match != m_candidates.end()) {
        m_board->setCurrentIndex(static_cast<int>(match - m_candidates.begin()));
    } else if (const std::optional<Mac> &mac = device.description().identity.mac) {
        m_mac.edit->setText(mac->toString());
        validate();
    }
}

void SetAddressDialog::pick(const FoundBoard &board)
{
    const auto match = std::ranges::find(m_candidates, board.identity.mac, &Candidate::mac);
    if (match != m_candidates.end())
        m_board->setCurrentIndex(static_cast<int>(match - m_candidates.begin()));
}

void SetAddressDialog::showCandidate()
{
    const Candidate &board = candidate();
    const bool typed = !board.direct && !board.mac;
    const auto show = [this](const Field &field, bool visible, const QHostAddress &present) {
        field.present->setText(present.isNull() ? tr("unknown") : present.toString());
        for (QWidget *widget : std::initializer_list<QWidget *>{field.label, field.present, field.edit})
            widget->setVisible(visible);
    };
    show(m_mac, typed, {});
    m_mac.present->hide();
    show(m_ip, true, board.present.ip);
    show(m_mask, true, board.present.mask);
    show(m_gateway, board.type->hasGateway, board.present.gateway);
    m_reach->setHidden(board.direct.has_value());
    m_reachLabel->setHidden(board.direct.has_value());
    const Result<Reach> reach = m_reach->reach();
    if (!board.adapter.isEmpty() && reach && reach->hosts.isEmpty())
        m_reach->pickAdapter(board.adapter);
    m_method->setText(
        board.direct
            ? tr("Pinbench closes its connection, stores the address on the board along with any unsaved settings, and looks for the board there.")
            : tr("The address is sent by broadcast, so the board may be in any subnet. It is saved at once, and Pinbench then looks for the board there."));
    propose();
    (typed ? m_mac : m_ip).edit->setFocus();
}

void SetAddressDialog::propose()
{
    const Candidate &board = candidate();
    QList<QHostAddress> taken;
    for (const Candidate &other : std::as_const(m_candidates))
        taken.append(other.present.ip);
    const Reach reach = board.direct ? Reach() : m_reach->reach().value_or(Reach());
    const NetworkConfig proposed = board.direct ? board.present : proposeNetwork(board.present, reach, taken);
    m_ip.edit->setText(proposed.ip.toString());
    m_mask.edit->setText(proposed.mask.toString());
    m_gateway.edit->setText(proposed.gateway.toString());
    m_ip.edit->setSelection(static_cast<int>(m_ip.edit->text().lastIndexOf(u'.')) + 1, 3);
    validate();
}

Result<AddressRequest> SetAddressDialog::request() const
{
    const Candidate &board = candidate();
    AddressRequest request{.type = board.type, .direct = board.direct, .mac = board.mac};
    if (!board.direct && !board.mac) {
        TRY_LET(mac, Mac::parse(m_mac.edit->text()));
        request.mac = mac;
    }
    if (!board.direct) {
        TRY_LET(reach, m_reach->reach());
        request.reach = reach;
    }
    TRY_LET(ip, parseIp(m_ip.edit->text()));
    TRY_LET(mask, parseMask(m_mask.edit->text()));
    request.config = {.ip = ip, .mask = mask};
    if (board.type->hasGateway && !m_gateway.edit->text().trimmed().isEmpty()) {
        TRY_LET(gateway, parseIp(m_gateway.edit->text()));
        request.config.gateway = gateway;
    }
    TRY(checkAddressRequest(request));
    for (const Candidate &other : m_candidates) {
        if (&other != &board && other.present.ip == ip && (!other.mac || other.mac != request.mac))
            return invalid(tr("%1 already has the address %2.").arg(other.label, ip.toString()));
    }
    return request;
}

void SetAddressDialog::validate()
{
    const Result<AddressRequest> checked = request();
    const NetworkConfig &present = candidate().present;
    const bool same = checked && checked->config.ip == present.ip && checked->config.mask == present.mask &&
                      checked->config.gateway == present.gateway;
    m_apply->setEnabled(checked && !same);
    m_apply->show();
    m_connect->hide();
    if (m_mac.edit->isVisibleTo(this) && m_mac.edit->text().isEmpty())
        m_bar->showMessage(Tone::Info, tr("Type the MAC from the board’s label."));
    else if (same)
        m_bar->showMessage(Tone::Info, tr("Type the new address."));
    else if (checked)
        m_bar->showMessage(Tone::Warning, addressWarnings(*checked).join(u'\n'));
    else
        m_bar->showMessage(Tone::Bad, checked.error().text());
}

void SetAddressDialog::apply()
{
    const Result<AddressRequest> checked = request();
    if (!checked) {
        validate();
        return;
    }
    setRunning(true);
    whenDone(m_bench.changeAddress(*checked), this,
             [this](const Result<AddressOutcome> &outcome) { finish(outcome); });
}

void SetAddressDialog::finish(const Result<AddressOutcome> &outcome)
{
    setRunning(false);
    if (!outcome) {
        const bool stopped = outcome.error().kind == ErrorKind::Cancelled;
        m_bar->showMessage(stopped ? Tone::Warning : Tone::Bad,
                           stopped ? tr("Stopped. The board may already have the new address: scan to see.")
                                   : outcome.error().text());
        return;
    }
    const bool confirmed = outcome->verdict == AddressOutcome::Verdict::Confirmed;
    m_bar->showMessage(confirmed ? Tone::Good : Tone::Bad, outcome->message);
    if (!confirmed)
        return;
    m_confirmed = outcome->address;
    m_form->setEnabled(false);
    m_apply->hide();
    m_connect->setHidden(candidate().direct.has_value());
    QPushButton *next = candidate().direct ? m_close : m_connect;
    next->setDefault(true);
    next->setFocus();
}

void SetAddressDialog::setRunning(bool running)
{
    m_running = running;
    m_form->setEnabled(!running);
    m_apply->setEnabled(!running);
    m_progress->setVisible(running);
    m_close->setText(running ? tr("Stop") : tr("Close"));
}

void SetAddressDialog::reject()
{
    if (m_running)
        m_bench.cancelAddressChange();
    else
        QDialog::reject();
}

} // namespace pinbench
