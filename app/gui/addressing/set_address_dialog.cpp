#include "app/gui/addressing/set_address_dialog.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/board_identity.h"
#include "app/gui/addressing/address_form.h"
#include "app/gui/addressing/address_help.h"
#include "app/gui/addressing/history_dialog.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/network/target_picker.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace pinbench {

SetAddressDialog::SetAddressDialog(NetworkTools &network, const TargetPicker &scanTargets, QWidget *parent)
    : QDialog(parent), m_network(network), m_board(new PickList(tr("Board"))), m_mac(new QLineEdit),
      m_targets(new TargetPicker(scanTargets.demo())), m_naming(new QFormLayout), m_form(new AddressForm),
      m_inputs(makeInputs()), m_bar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_help(new AddressHelp(network)), m_progress(new QProgressBar)
{
    setWindowTitle(tr("Set address"));
    m_targets->pickLike(scanTargets);
    collectCandidates();
    m_progress->setRange(0, 0);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_inputs);
    layout->addWidget(hintLabel(tr(
        "Pinbench checks that the address is free, writes old and new into the history, stores the address on the board with any unsaved settings, and looks for the board there.")));
    layout->addWidget(m_bar);
    layout->addWidget(m_help);
    layout->addWidget(m_progress);
    layout->addStretch();
    QDialogButtonBox *buttons = addButtonBox(*layout);
    m_apply = buttons->addButton(tr("Set address"), QDialogButtonBox::ActionRole);
    m_connect = buttons->addButton(tr("Connect"), QDialogButtonBox::ActionRole);
    m_close = buttons->addButton(QDialogButtonBox::Close);
    const QPushButton *history = buttons->addButton(tr("History…"), QDialogButtonBox::ResetRole);
    m_apply->setDefault(true);
    resize(fontMetrics().horizontalAdvance(u'0') * 80, fontMetrics().height() * 30);

    connect(m_board, &QComboBox::currentIndexChanged, this, &SetAddressDialog::showCandidate);
    connect(m_targets, &QComboBox::activated, this, &SetAddressDialog::propose);
    connect(m_mac, &QLineEdit::textEdited, this, &SetAddressDialog::validate);
    connect(m_form, &AddressForm::edited, this, &SetAddressDialog::validate);
    connect(m_apply, &QPushButton::clicked, this, &SetAddressDialog::prepare);
    connect(m_close, &QPushButton::clicked, this, &SetAddressDialog::reject);
    connect(history, &QPushButton::clicked, this, [this] { showAddressHistory(this); });
    connect(m_connect, &QPushButton::clicked, this, [this] {
        if (m_confirmed)
            emit openRequested(m_confirmed->address());
        accept();
    });
    connect(m_help, &AddressHelp::addressGiven, this, [this] {
        if (!m_confirmed)
            return validate();
        offerConnection();
        if (ownNetworkWith(m_confirmed->ip(), m_confirmed->adapter))
            m_bar->showMessage(
                Tone::Good, tr("The board reports %1, and this computer now has an address in that subnet.")
                                .arg(m_confirmed->settings.network.toString()));
    });
    for (const auto signal : {&Addressing::progressed, &Addressing::waiting})
        connect(&network.addressing(), signal, this,
                [this](const QString &step) { m_bar->showMessage(Tone::Info, step); });
    setRunning(false);
    m_board->setCurrentIndex(m_board->count() - 1);
    showCandidate();
}

QWidget *SetAddressDialog::makeInputs()
{
    m_board->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_mac->setAccessibleName(tr("MAC"));
    m_mac->setPlaceholderText(u"00:50:c2:30:81:00"_s);
    m_naming->addRow(formLabel(tr("Board")), m_board);
    m_naming->addRow(formLabel(tr("MAC")), m_mac);
    m_naming->addRow(formLabel(tr("Send on")), m_targets);
    auto *inputs = new QWidget;
    auto *layout = new QVBoxLayout(inputs);
    layout->setContentsMargins({});
    layout->addLayout(m_naming);
    layout->addWidget(m_form);
    return inputs;
}

void SetAddressDialog::collectCandidates()
{
    const auto add = [this](const QString &title, const Candidate &added) {
        const Identity &identity = added.board.identity;
        m_board->addItem(dotted({title, added.board.ip().toString(), identity.macOrSerial(),
                                 added.board.isOnLoopback() ? QString() : added.board.adapter,
                                 identity.simulated ? tr("simulated") : QString()}));
        m_candidates.append(added);
    };
    QList<FoundBoard> found = m_network.found();
    for (const Device *device : m_network.bench().boards()) {
        if (!device->isOnline() || !device->address().type->takesAddress())
            continue;
        Candidate open{foundFrom(*device),
                       {.direct = device->address(),
                        .mac = device->description().identity.mac,
                        .type = device->address().type},
                       true};
        // A scan knows more of some boards than their connection does, and can reach them by their MAC.
        if (const auto scanned = std::ranges::find_if(
                found, [&](const FoundBoard &board) { return isOpenAs(board, *device); });
            scanned != found.end()) {
            scanned->merge(open.board);
            open.board = *scanned;
            // Where only the scan tells the MAC, the two may have come apart since, so both have to fit.
            if (!open.board.type->addressing.byConnection && device->description().identity.isUnique())
                open.naming = assignmentFor(open.board);
            else if (!open.board.type->addressing.byConnection)
                open.naming.mac = open.board.identity.mac;
            found.removeAt(std::distance(found.begin(), scanned));
        }
        add(device->displayName(), open);
    }
    found.removeIf([](const FoundBoard &board) { return !board.type->takesAddress(); });
    for (const FoundBoard &board : std::as_const(found))
        add(board.title(), {board, assignmentFor(board)});
    for (const BoardType &type : boardTypes()) {
        if (type.discovery && type.discovery->assignsByMacAlone)
            add(tr("Another %1, by the MAC on its label").arg(type.name), {{&type}, {.type = &type}});
    }
}

const SetAddressDialog::Candidate &SetAddressDialog::candidate() const
{
    return m_candidates[m_board->currentIndex()];
}

Result<ScanTargets> SetAddressDialog::targets() const
{
    return candidate().naming.direct ? ScanTargets() : m_targets->targets();
}

void SetAddressDialog::pick(const Device &device)
{
    const auto match = std::ranges::find_if(m_candidates, [&](const Candidate &each) {
        return each.board.hasAddress() && isOpenAs(each.board, device);
    });
    if (match != m_candidates.end()) {
        m_board->setCurrentIndex(static_cast<int>(match - m_candidates.begin()));
        return;
    }
    if (const std::optional<Mac> mac = device.known() ? device.known()->identity.mac : std::nullopt;
        mac && device.address().type == candidate().board.type)
        m_mac->setText(mac->toString());
    validate();
    m_bar->showMessage(Tone::Warning,
                       tr("%1 is offline. Scan for it first, or call it by its MAC if it is of this model.")
                           .arg(device.displayName()));
}

void SetAddressDialog::pick(const FoundBoard &board)
{
    const auto match = std::ranges::find_if(
        m_candidates, [&](const Candidate &each) { return each.board.isSameBoard(board); });
    if (match != m_candidates.end())
        m_board->setCurrentIndex(static_cast<int>(match - m_candidates.begin()));
}

void SetAddressDialog::showCandidate()
{
    const Candidate &chosen = candidate();
    const bool typed = chosen.naming.boardName().isEmpty();
    m_naming->setRowVisible(m_mac, typed);
    m_naming->setRowVisible(m_targets, !chosen.naming.direct);
    m_form->showPresent(chosen.board.type->addressing, chosen.board.settings);
    if (const Result<ScanTargets> picked = m_targets->targets();
        !chosen.board.adapter.isEmpty() && picked && picked->hosts.isEmpty())
        m_targets->pickAdapter(chosen.board.adapter);
    (typed ? static_cast<QWidget *>(m_mac) : m_form)->setFocus();
    propose();
}

void SetAddressDialog::propose()
{
    QList<QHostAddress> taken;
    for (const Candidate &other : std::as_const(m_candidates)) {
        if (&other != &candidate())
            taken.append(other.board.ip());
    }
    const FoundBoard &board = candidate().board;
    const bool bound =
        candidate().naming.direct && !board.adapter.isEmpty() && wireOf(board.ip(), board.adapter);
    m_form->propose(proposeNetwork(
        board.settings.network,
        (bound ? ScanTargets::on({board.adapter}) : targets()).value_or(ScanTargets()), taken));
    validate();
}

Result<Assignment> SetAddressDialog::assignment() const
{
    const Candidate &chosen = candidate();
    Assignment wanted = chosen.naming;
    if (wanted.boardName().isEmpty()) {
        TRY_LET(mac, Mac::parse(m_mac->text()));
        wanted.mac = mac;
    }
    TRY(targets());
    const std::optional<DiscoveryProtocol> &discovery = chosen.board.type->discovery;
    for (const Candidate &other : m_candidates) {
        if (&other != &chosen && discovery && discovery->assign == nullptr && !chosen.board.isOnLoopback() &&
            other.board.ip() == chosen.board.ip() &&
            mayBeSameAdapter(other.board.adapter, chosen.board.adapter))
            return invalid(
                tr("It shares its address with %1, and can be set only over a connection. Move or unplug the other one first, and scan again.")
                    .arg(other.board.title()));
    }
    TRY_LET(settings, m_form->settings());
    wanted.settings = settings;
    wanted.ignoresConflict = m_help->overrides();
    TRY(checkAssignments({wanted}));
    // A board that is named by a typed MAC has not been found yet, so it may be on loopback.
    TRY(checkAgainstComputer(wanted, chosen.board.ip().isNull() || chosen.board.isOnLoopback()));
    TRY(checkAgainstType(wanted, *chosen.board.type));
    for (const Candidate &other : m_candidates) {
        if (&other != &chosen && other.board.ip() == settings.network.ip &&
            mayBeSameAdapter(other.board.adapter, chosen.board.adapter) &&
            (!wanted.mac || other.board.identity.mac != wanted.mac))
            return invalid(tr("%1 already has the address %2.")
                               .arg(other.board.title(), settings.network.ip.toString()));
    }
    return wanted;
}

void SetAddressDialog::validate()
{
    m_help->offerOverride(false);
    const Result<Assignment> wanted = assignment();
    const FoundBoard &board = candidate().board;
    const bool same = wanted && !board.settings.network.mask.isNull() && !wanted->settings.name &&
                      board.settings.fulfils(wanted->settings);
    m_shownWarnings = wanted ? addressWarnings(wanted->settings, *board.type,
                                               board.adapter.isEmpty() ? m_targets->adapter() : board.adapter)
                             : QStringList();
    m_help->offerFor({{board, wanted ? wanted->settings.network : NetworkConfig()}});
    m_apply->setEnabled(wanted && !same);
    m_apply->setText(tr("Set address"));
    m_connect->hide();
    if (m_mac->isVisibleTo(this) && m_mac->text().isEmpty())
        m_bar->showMessage(
            Tone::Info,
            tr("Type the MAC from the board’s label. Boards of the other models must be found by a scan first."));
    else if (same)
        m_bar->showMessage(Tone::Info, tr("Type the new address."));
    else if (wanted)
        m_bar->showMessage(Tone::Warning, m_shownWarnings.join(u'\n'));
    else
        m_bar->showMessage(Tone::Bad, wanted.error().text());
}

void SetAddressDialog::prepare()
{
    const Result<Assignment> wanted = assignment();
    if (!wanted)
        return validate();
    setRunning(true);
    whenDone(m_network.addressing().prepare({*wanted}, targets().value()), this,
             [this](const Result<AddressPlan> &plan) { review(plan); });
}

void SetAddressDialog::review(const Result<AddressPlan> &plan)
{
    if (!plan)
        return finish(Failure(plan.error()));
    const AddressStep &step = plan->steps.first();
    m_help->offerOverride(step.occupant.has_value());
    if (step.problem || m_help->overrides() ||
        std::ranges::all_of(step.warnings,
                            [this](const QString &warning) { return m_shownWarnings.contains(warning); }))
        return apply(*plan);
    // The look at the network has turned up something that the user has not seen.
    setRunning(false);
    m_shownWarnings = step.warnings;
    m_bar->showMessage(Tone::Warning, step.warnings.join(u'\n') + u'\n' + tr("Nothing has been sent yet."));
    m_apply->setText(tr("Set address anyway"));
}

void SetAddressDialog::apply(const AddressPlan &plan)
{
    whenDone(m_network.addressing().apply(plan), this,
             [this](const Result<QList<Result<AddressOutcome>>> &outcomes) { finish(outcomes->first()); });
}

void SetAddressDialog::finish(const Result<AddressOutcome> &outcome)
{
    setRunning(false);
    m_bar->showMessage(isConfirmed(outcome) ? Tone::Good : Tone::Bad, outcomeText(outcome));
    if (!isConfirmed(outcome))
        return;
    m_confirmed = outcome->board;
    m_inputs->setEnabled(false);
    m_apply->hide();
    m_help->offerOverride(false);
    offerConnection();
    if (outcome->outOfReach)
        m_bar->showMessage(Tone::Warning, outcome->message);
}

void SetAddressDialog::offerConnection()
{
    m_help->offerFor({{*m_confirmed, m_confirmed->settings.network}});
    const bool offered = !candidate().open && m_confirmed->hasAddress();
    m_connect->setVisible(offered);
    QPushButton *next = offered ? m_connect : m_close;
    next->setDefault(true);
    next->setFocus();
}

void SetAddressDialog::setRunning(bool running)
{
    m_running = running;
    m_inputs->setEnabled(!running);
    m_help->setEnabled(!running);
    m_apply->setEnabled(!running);
    m_progress->setVisible(running);
    m_close->setText(running ? tr("Stop") : tr("Close"));
}

void SetAddressDialog::reject()
{
    if (m_running)
        m_network.addressing().cancel();
    else
        QDialog::reject();
}

} // namespace pinbench
