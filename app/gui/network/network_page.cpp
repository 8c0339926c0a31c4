#include "app/gui/network/network_page.h"

#include "app/bench/addressing/address_list.h"
#include "app/bench/live/bench.h"
#include "app/bench/live/board_identity.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/network/adapter_list.h"
#include "app/gui/network/target_picker.h"
#include "app/gui/network/temporary_address_dialog.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/diagnosis.h"
#include "widgets/controls/card.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {
namespace {

QString factoryAddresses()
{
    QStringList lines;
    for (const BoardType &type : boardTypes()) {
        if (!type.factory.ip.isNull())
            lines.append(Tr::tr("%1: %2").arg(type.name, type.factoryAddress()));
    }
    return lines.join(u'\n');
}

} // namespace

NetworkPage::NetworkPage(NetworkTools &network, TargetPicker &targets, QWidget *parent)
    : QWidget(parent), m_network(network), m_targets(targets), m_status(wrappedLabel()),
      m_progress(new QProgressBar), m_factory(new QCheckBox(tr("Also ask the factory addresses"))),
      m_scan(new QPushButton(themedIcon(u"scan"_s), QString())),
      m_bar(new MessageBar(MessageBar::Closing::ByUser)), m_model(new QStandardItemModel(this)),
      m_advice(makeAdvice()), m_open(new QPushButton(tr("Connect"))),
      m_setAddress(new QPushButton(themedIcon(u"address"_s), QString())),
      m_locate(new QPushButton(tr("Locate"))), m_boardButtons(makeBoardButtons()), m_subnet(new QLineEdit),
      m_modbus(new QCheckBox(tr("Modbus too")))
{
    m_model->setHorizontalHeaderLabels(
        {tr("Model"), tr("Name"), tr("MAC"), tr("Address"), tr("Firmware"), tr("Adapter"), tr("Remarks")});
    m_table = makeTableView(m_model, tr("Found boards"), {15, 16, 18, 17, 9, 10});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_status->setObjectName(u"status"_s);

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeTop());
    layout->addWidget(makeAdapters(), 4);
    layout->addWidget(m_status);
    layout->addWidget(m_table, 5);
    layout->addWidget(m_advice, 5);
    layout->addWidget(m_boardButtons);
    layout->addLayout(makeMissingRow());
    auto *messages = new MessageArea(*this);
    messages->add(m_bar);
    layout->addWidget(messages);

    connect(&network, &NetworkTools::foundChanged, this, &NetworkPage::fillTable);
    connect(&network.finder(), &Finder::probeAdvanced, this, [this](qsizetype done, qsizetype total) {
        m_progress->setRange(0, done < total ? static_cast<int>(total) : 0);
        m_progress->setValue(static_cast<int>(done));
    });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &NetworkPage::refresh);
    connect(m_table, &QTableView::activated, this,
            [this] { (m_open->isEnabled() ? m_open : m_setAddress)->click(); });
    connect(&network.finder(), &Finder::waiting, m_status, &QLabel::setText);
    auto *copyKeys = new QShortcut(QKeySequence::Copy, m_table);
    copyKeys->setContext(Qt::WidgetShortcut);
    connect(copyKeys, &QShortcut::activated, this, &NetworkPage::copyTable);
    fillTable();
}

QBoxLayout *NetworkPage::makeTop()
{
    m_factory->setToolTip(
        plainToolTip(tr("Connects to each of these, and only reads:") + u'\n' + factoryAddresses()));
    m_progress->setFixedWidth(140);
    m_scan->setObjectName(u"scan"_s);
    m_scan->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 15);
    connect(m_scan, &QPushButton::clicked, this,
            [this] { isScanning() ? m_network.finder().cancel() : scan(); });
    connect(m_factory, &QCheckBox::clicked, this, [this](bool ticked) {
        if (ticked)
            scan();
    });
    auto *top = new QHBoxLayout;
    top->addWidget(headingLabel(tr("Network"), 1.45), 1);
    top->addWidget(m_progress);
    top->addWidget(m_factory);
    top->addWidget(m_scan);
    return top;
}

QWidget *NetworkPage::makeAdapters()
{
    auto *adapters = new AdapterList(m_network, m_targets);
    connect(adapters, &AdapterList::scanRequested, this, &NetworkPage::scan);
    connect(adapters, &AdapterList::probeRequested, this, [this](const QString &subnet) {
        m_subnet->setText(subnet);
        probe();
    });
    connect(adapters, &AdapterList::addressRequested, this,
            [this](const QString &adapter, const QList<NetworkConfig> &subnets) {
                connect(&openDialog<TemporaryAddressDialog>(m_network, adapter, subnets, window()),
                        &QDialog::accepted, this, &NetworkPage::scan);
            });
    return adapters;
}

QWidget *NetworkPage::makeAdvice()
{
    auto *card = new Card(tr("No board is listed"));
    card->body()->addWidget(wrappedLabel(limitsOfScan()));
    card->body()->addWidget(hintLabel(factoryAddresses()));
    card->body()->addStretch();
    return scrolledWhenCramped(card);
}

QWidget *NetworkPage::makeBoardButtons()
{
    auto *copy = new QPushButton(tr("Copy list"));
    auto *save = new QPushButton(tr("Export CSV…"));
    auto *buttons = new QWidget;
    auto *row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(m_open);
    row->addWidget(m_setAddress);
    row->addWidget(m_locate);
    row->addWidget(hintLabel(tr("Select several boards to address them in turn.")), 1);
    row->addWidget(copy);
    row->addWidget(save);
    connect(m_open, &QPushButton::clicked, this, [this] {
        const QList<FoundBoard> boards = selected();
        for (const FoundBoard &board : boards)
            emit openRequested(board);
    });
    connect(m_setAddress, &QPushButton::clicked, this, [this] { emit addressChangeRequested(selected()); });
    m_locate->setToolTip(
        plainToolTip(tr("Makes the board blink, if it has a lamp for that and can be opened.")));
    connect(m_locate, &QPushButton::clicked, this, &NetworkPage::locate);
    connect(copy, &QPushButton::clicked, this, &NetworkPage::copyTable);
    connect(save, &QPushButton::clicked, this, [this] {
        askFileToSave(this, tr("Export the list"), tr("Tables (*.csv)"), u"boards.csv"_s,
                      std::bind_front(&NetworkPage::exportTable, this));
    });
    return buttons;
}

QBoxLayout *NetworkPage::makeMissingRow()
{
    m_subnet->setAccessibleName(tr("Subnet to probe"));
    m_subnet->setPlaceholderText(u"192.168.1.0/24"_s);
    m_subnet->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 20);
    auto *probeButton = new QPushButton(tr("Probe subnet"));
    probeButton->setToolTip(
        plainToolTip(tr("Connects to every host of the subnet on the boards’ ports, and only reads.")));
    m_modbus->setToolTip(
        plainToolTip(tr("The probe also tries port 502. A request may feed a module’s watchdog.")));
    auto *byMac = new QPushButton(tr("Set address by MAC…"));
    auto *add = new QPushButton(tr("Add by address…"));
    connect(probeButton, &QPushButton::clicked, this, &NetworkPage::probe);
    connect(m_subnet, &QLineEdit::returnPressed, this, &NetworkPage::probe);
    connect(byMac, &QPushButton::clicked, this, [this] { emit addressChangeRequested({}); });
    connect(add, &QPushButton::clicked, this, &NetworkPage::addRequested);
    auto *row = new QHBoxLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{headingLabel(tr("Board not listed?")), m_subnet,
                                                            m_modbus, probeButton, byMac, add})
        row->addWidget(widget);
    row->addStretch();
    return row;
}

void NetworkPage::locate()
{
    const FoundBoard board = selected().constFirst();
    Device *open = boardFor(m_network.bench(), board);
    m_bar->showMessage(Tone::Info, tr("%1 at %2 is blinking…").arg(board.title(), board.ip().toString()));
    const bool viaOpen = open != nullptr && (open->isOnline() || open->isLocked());
    whenDone(viaOpen ? m_network.locator().locate(open) : m_network.locator().locate(board), this,
             [this](const Result<QString> &blinked) {
                 m_bar->showMessage(blinked ? Tone::Good : Tone::Bad,
                                    blinked ? *blinked : blinked.error().text());
             });
}

void NetworkPage::probe()
{
    const Result<QList<QHostAddress>> hosts = hostsToProbe(m_subnet->text());
    if (hosts)
        search(*hosts);
    else
        m_bar->showMessage(Tone::Bad, m_subnet->text().isEmpty()
                                          ? tr("Type the subnet to probe, such as 192.168.1.0/24.")
                                          : hosts.error().text());
}

void NetworkPage::search(const QList<QHostAddress> &probed)
{
    Result<ScanTargets> targets = m_targets.targets();
    m_bar->showMessage(Tone::Bad, targets ? QString() : targets.error().text());
    if (targets) {
        m_where =
            probed.isEmpty() ? targets->label() : targets->label() + u", "_s + m_subnet->text().trimmed();
        targets->factory = m_factory->isChecked();
        targets->mapped = m_modbus->isChecked();
        m_progress->setRange(0, 0);
        ++m_running;
        whenDone(m_network.finder().find(*targets, probed), this,
                 [this, where = *targets](const Result<void> &result) {
                     --m_running;
                     if (result)
                         addConnected(where);
                     if (!result && result.error().kind != ErrorKind::Cancelled)
                         m_bar->showMessage(Tone::Bad, result.error().text());
                     fillTable();
                 });
    }
    fillTable();
}

void NetworkPage::addConnected(const ScanTargets &targets)
{
    // Those that answer no broadcast are known to be there all the same.
    for (const Device *device : m_network.bench().boards()) {
        const BoardType &type = *device->address().type;
        if (!device->isOnline() || type.discovery || !type.takesAddress() ||
            device->address().endpoint.port != type.tcpPort)
            continue;
        const auto leadsToIt = [device](const Adapter &each) {
            return each.reaches(device->peer()) &&
                   mayBeSameAdapter(each.name, device->address().endpoint.adapter);
        };
        if (std::ranges::any_of(targets.adapters, leadsToIt))
            m_network.finder().add(foundFrom(*device));
    }
}

void NetworkPage::fillTable()
{
    const QList<FoundBoard> chosen = selected();
    m_model->setRowCount(0);
    m_shown = m_network.found();
    for (const FoundBoard &board : std::as_const(m_shown)) {
        const Identity &identity = board.identity;
        QStringList remarks = remarksOn(board, m_shown);
        const Device *known = boardFor(m_network.bench(), board);
        const QString ownName = board.settings.name.value_or(QString());
        const QString benchName = known != nullptr ? known->labels().boardName() : QString();
        if (!benchName.isEmpty() && !ownName.isEmpty() && ownName != benchName)
            remarks.append(tr("calls itself %1").arg(ownName));
        const QList<QStandardItem *> row =
            textItems({identity.model, benchName.isEmpty() ? ownName : benchName,
                       identity.mac ? identity.mac->toString() : QString(),
                       board.hasAddress() ? board.settings.network.toString() : QString(), identity.firmware,
                       board.adapter, remarks.join(u", "_s)});
        if (!troublesOf(board, m_shown).isEmpty())
            row.last()->setIcon(toneIcon(Tone::Warning));
        m_model->appendRow(row);
        if (std::ranges::any_of(chosen, [&](const FoundBoard &each) { return each.isSameBoard(board); }))
            m_table->selectionModel()->select(row.first()->index(),
                                              QItemSelectionModel::Select | QItemSelectionModel::Rows);
    }
    if (!isScanning() && !m_table->selectionModel()->hasSelection())
        m_table->selectRow(0);
    refresh();
}

void NetworkPage::select(const FoundBoard &board)
{
    for (int row = 0; row < m_shown.size(); ++row) {
        if (m_shown.at(row).isSameBoard(board))
            m_table->selectionModel()->setCurrentIndex(
                m_model->index(row, 0), QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

QList<FoundBoard> NetworkPage::selected() const
{
    QList<FoundBoard> boards;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (m_table->selectionModel()->isRowSelected(row))
            boards.append(m_shown[row]);
    }
    return boards;
}

void NetworkPage::copyTable()
{
    QString text;
    const QList<QStringList> rows = foundTable(m_shown);
    for (const QStringList &row : rows)
        text += tableLine(row, u'\t');
    QGuiApplication::clipboard()->setText(text);
    m_bar->showMessage(Tone::Good, tr("The list was copied. It can be pasted into a spreadsheet."));
}

void NetworkPage::exportTable(const QString &path)
{
    const Result<void> saved = writeCsvFile(path, foundTable(m_shown));
    m_bar->showOutcome(
        saved,
        tr("The list was saved to %1. With new addresses typed in, it serves as an address list.").arg(path));
}

void NetworkPage::refresh()
{
    const bool empty = m_shown.isEmpty() && !isScanning();
    if (isScanning())
        m_status->setText(tr("Asking %1…").arg(m_where));
    else if (empty)
        m_status->setText(m_where.isEmpty() ? tr("Nothing is sent until you scan.")
                                            : tr("No board answered on %1.").arg(m_where));
    else if (m_where.isEmpty())
        m_status->setText(tr("Found %n board(s).", nullptr, static_cast<int>(m_shown.size())));
    else
        m_status->setText(
            tr("Found %n board(s). Asked: %1.", nullptr, static_cast<int>(m_shown.size())).arg(m_where));
    m_progress->setVisible(isScanning());
    m_scan->setText(isScanning() ? tr("Stop") : tr("Scan"));
    m_advice->setVisible(empty);
    m_table->setHidden(empty);
    m_boardButtons->setHidden(empty);
    const QList<FoundBoard> boards = selected();
    m_open->setEnabled(!boards.isEmpty() && std::ranges::none_of(boards, [this](const FoundBoard &board) {
        return needsNewAddress(board, m_shown);
    }));
    m_locate->setEnabled(boards.size() == 1 && m_open->isEnabled() && !boards.first().type->lamp.isEmpty());
    m_setAddress->setEnabled(!boards.isEmpty() &&
                             std::ranges::all_of(boards, &BoardType::takesAddress, &FoundBoard::type));
    m_setAddress->setText(boards.size() > 1 ? tr("Address %1 boards…").arg(boards.size())
                                            : tr("Set address…"));
}

} // namespace pinbench
