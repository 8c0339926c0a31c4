#include "app/gui/network/scan_page.h"

#include "app/bench/addressing/address_list.h"
#include "app/gui/network/target_picker.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "widgets/controls/card.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

ScanPage::ScanPage(Bench &bench, const TargetPicker &targets, QWidget *parent)
    : QWidget(parent), m_bench(bench), m_targets(targets), m_status(wrappedLabel()),
      m_progress(new QProgressBar), m_cancel(new QPushButton(tr("Stop"))),
      m_bar(new MessageBar(MessageBar::Closing::ByUser)), m_model(new QStandardItemModel(this)),
      m_advice(makeAdvice()), m_open(new QPushButton(tr("Connect"))),
      m_setAddress(new QPushButton(themedIcon(u"address"_s), QString())), m_boardButtons(makeBoardButtons()),
      m_subnet(new QLineEdit)
{
    m_model->setHorizontalHeaderLabels(
        {tr("Model"), tr("Name"), tr("MAC"), tr("Address"), tr("Firmware"), tr("Adapter"), tr("Remarks")});
    m_table = makeTableView(m_model, tr("Found boards"), {15, 16, 18, 17, 9, 10});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_status->setObjectName(u"status"_s);
    m_progress->setFixedWidth(140);

    auto *top = new QHBoxLayout;
    top->addWidget(headingLabel(tr("Scan"), 1.45), 1);
    top->addWidget(m_progress);
    top->addWidget(m_cancel);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_status);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_advice, 1);
    layout->addWidget(m_boardButtons);
    layout->addLayout(makeMissingRow());
    auto *messages = new MessageArea(*this);
    messages->add(m_bar);
    layout->addWidget(messages);

    connect(&bench, &Bench::foundChanged, this, &ScanPage::fillTable);
    connect(&bench.finder(), &Finder::probeAdvanced, this, [this](qsizetype done, qsizetype total) {
        m_progress->setRange(0, done < total ? static_cast<int>(total) : 0);
        m_progress->setValue(static_cast<int>(done));
    });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ScanPage::refresh);
    connect(m_table, &QTableView::activated, this,
            [this] { (m_open->isEnabled() ? m_open : m_setAddress)->click(); });
    connect(m_cancel, &QPushButton::clicked, &bench.finder(), &Finder::cancel);
    auto *copyKeys = new QShortcut(QKeySequence::Copy, m_table);
    copyKeys->setContext(Qt::WidgetShortcut);
    connect(copyKeys, &QShortcut::activated, this, &ScanPage::copyTable);
    fillTable();
}

QWidget *ScanPage::makeAdvice()
{
    auto *card = new Card(tr("What to check"));
    const QStringList advice = emptyScanAdvice();
    for (const QString &line : advice)
        card->body()->addWidget(wrappedLabel(u"•  "_s + line));
    card->body()->addSpacing(8);
    card->body()->addWidget(headingLabel(tr("Factory addresses")));
    for (const BoardType &type : boardTypes())
        card->body()->addWidget(plainLabel(tr("%1: %2").arg(type.name, type.factoryAddress)));
    return card;
}

QWidget *ScanPage::makeBoardButtons()
{
    auto *copy = new QPushButton(tr("Copy list"));
    auto *save = new QPushButton(tr("Export CSV…"));
    auto *buttons = new QWidget;
    auto *row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(m_open);
    row->addWidget(m_setAddress);
    row->addWidget(hintLabel(tr("Select several boards to address them in turn.")), 1);
    row->addWidget(copy);
    row->addWidget(save);
    connect(m_open, &QPushButton::clicked, this, [this] {
        const QList<FoundBoard> boards = selected();
        for (const FoundBoard &board : boards)
            emit openRequested(board);
    });
    connect(m_setAddress, &QPushButton::clicked, this, [this] { emit addressChangeRequested(selected()); });
    connect(copy, &QPushButton::clicked, this, &ScanPage::copyTable);
    connect(save, &QPushButton::clicked, this, [this] {
        askFileToSave(this, tr("Export the list"), tr("Tables (*.csv)"), u"boards.csv"_s,
                      std::bind_front(&ScanPage::exportTable, this));
    });
    return buttons;
}

QBoxLayout *ScanPage::makeMissingRow()
{
    m_subnet->setAccessibleName(tr("Subnet to probe"));
    m_subnet->setPlaceholderText(u"192.168.1.0/24"_s);
    m_subnet->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 20);
    auto *probeButton = new QPushButton(tr("Probe subnet"));
    probeButton->setToolTip(
        plainToolTip(tr("Connects to every host of the subnet on the boards’ ports, and only reads.")));
    auto *byMac = new QPushButton(tr("Set address by MAC…"));
    auto *add = new QPushButton(tr("Add by address…"));
    connect(probeButton, &QPushButton::clicked, this, &ScanPage::probe);
    connect(m_subnet, &QLineEdit::returnPressed, this, &ScanPage::probe);
    connect(byMac, &QPushButton::clicked, this, [this] { emit addressChangeRequested({}); });
    connect(add, &QPushButton::clicked, this, &ScanPage::addRequested);
    auto *row = new QHBoxLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{headingLabel(tr("Board not listed?")), m_subnet,
                                                            probeButton, byMac, add})
        row->addWidget(widget);
    row->addStretch();
    return row;
}

void ScanPage::probe()
{
    const Result<QList<QHostAddress>> hosts = hostsToProbe(m_subnet->text());
    if (hosts)
        search(*hosts);
    else
        m_bar->showMessage(Tone::Bad, m_subnet->text().isEmpty()
                                          ? tr("Type the subnet to probe, such as 192.168.1.0/24.")
                                          : hosts.error().text());
}

void ScanPage::search(const QList<QHostAddress> &probed)
{
    const Result<ScanTargets> targets = m_targets.targets();
    m_bar->showMessage(Tone::Bad, targets ? QString() : targets.error().text());
    if (targets) {
        m_where =
            probed.isEmpty() ? targets->label() : targets->label() + u", "_s + m_subnet->text().trimmed();
        m_progress->setRange(0, 0);
        ++m_running;
        whenDone(m_bench.finder().find(*targets, probed), this, [this](const Result<void> &result) {
            --m_running;
            if (!result && result.error().kind != ErrorKind::Cancelled)
                m_bar->showMessage(Tone::Bad, result.error().text());
            fillTable();
        });
    }
    fillTable();
}

void ScanPage::fillTable()
{
    const QList<FoundBoard> chosen = selected();
    m_model->setRowCount(0);
    m_shown = m_bench.found();
    for (const FoundBoard &board : std::as_const(m_shown)) {
        const Identity &identity = board.identity;
        QStringList remarks = remarksOn(board, m_shown);
        const Device *known = m_bench.boardFor(board);
        const QString ownName = board.settings.name.value_or(QString());
        const QString benchName = known != nullptr ? known->annotations().boardName() : QString();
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

void ScanPage::select(const FoundBoard &board)
{
    for (int row = 0; row < m_shown.size(); ++row) {
        if (m_shown.at(row).isSameBoard(board))
            m_table->selectionModel()->setCurrentIndex(
                m_model->index(row, 0), QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

QList<FoundBoard> ScanPage::selected() const
{
    QList<FoundBoard> boards;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (m_table->selectionModel()->isRowSelected(row))
            boards.append(m_shown[row]);
    }
    return boards;
}

void ScanPage::copyTable()
{
    QString text;
    const QList<QStringList> rows = foundTable(m_shown);
    for (const QStringList &row : rows)
        text += tableLine(row, u'\t');
    QGuiApplication::clipboard()->setText(text);
    m_bar->showMessage(Tone::Good, tr("The list was copied. It can be pasted into a spreadsheet."));
}

void ScanPage::exportTable(const QString &path)
{
    const Result<void> saved = writeCsvFile(path, foundTable(m_shown));
    m_bar->showOutcome(
        saved,
        tr("The list was saved to %1. With new addresses typed in, it serves as an address list.").arg(path));
}

void ScanPage::refresh()
{
    const bool empty = m_shown.isEmpty() && !isScanning();
    if (isScanning())
        m_status->setText(tr("Asking %1…").arg(m_where));
    else if (empty)
        m_status->setText(m_where.isEmpty() ? QString() : tr("No board answered on %1.").arg(m_where));
    else if (m_where.isEmpty())
        m_status->setText(tr("Boards found: %1.").arg(m_shown.size()));
    else
        m_status->setText(tr("Boards found: %1. Asked: %2.").arg(QString::number(m_shown.size()), m_where));
    m_progress->setVisible(isScanning());
    m_cancel->setVisible(isScanning());
    m_advice->setVisible(empty);
    m_table->setHidden(empty);
    m_boardButtons->setHidden(empty);
    const QList<FoundBoard> boards = selected();
    m_open->setEnabled(!boards.isEmpty() && std::ranges::none_of(boards, [this](const FoundBoard &board) {
        return needsNewAddress(board, m_shown);
    }));
    m_setAddress->setEnabled(!boards.isEmpty());
    m_setAddress->setText(boards.size() > 1 ? tr("Address %1 boards…").arg(boards.size())
                                            : tr("Set address…"));
}

} // namespace pinbench
