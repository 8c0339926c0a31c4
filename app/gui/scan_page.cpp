#include "app/gui/scan_page.h"

#include "protocols/boards.h"
#include "protocols/link/text.h"
#include "widgets/controls/card.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

ScanPage::ScanPage(Bench &bench, QWidget *parent)
    : QWidget(parent), m_bench(bench), m_status(wrappedLabel()), m_progress(new QProgressBar),
      m_cancel(new QPushButton(tr("Stop"))), m_bar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_model(new QStandardItemModel(this)), m_advice(makeAdvice()), m_open(new QPushButton(tr("Connect"))),
      m_setAddress(new QPushButton(themedIcon(u"address"_s), tr("Set address…")))
{
    m_model->setHorizontalHeaderLabels(
        {tr("Model"), tr("Name"), tr("MAC"), tr("Address"), tr("Firmware"), tr("Adapter"), tr("Remarks")});
    m_table = makeTableView(m_model, tr("Found boards"), {21, 20, 19, 20, 9, 11});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_status->setObjectName(u"status"_s);
    m_progress->setRange(0, 0);
    m_progress->setFixedWidth(140);
    auto *byMac = new QPushButton(tr("Set address by MAC…"));
    auto *add = new QPushButton(tr("Add by address…"));

    auto *top = new QHBoxLayout;
    top->addWidget(headingLabel(tr("Scan"), 1.45), 1);
    top->addWidget(m_progress);
    top->addWidget(m_cancel);
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_open);
    buttons->addWidget(m_setAddress);
    buttons->addStretch();
    buttons->addWidget(plainLabel(tr("Board not listed?")));
    buttons->addWidget(byMac);
    buttons->addWidget(add);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_status);
    layout->addWidget(m_bar);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_advice, 1);
    layout->addLayout(buttons);

    connect(&bench, &Bench::foundChanged, this, &ScanPage::fillTable);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ScanPage::refresh);
    connect(m_table, &QTableView::activated, this,
            [this] { (m_open->isEnabled() ? m_open : m_setAddress)->click(); });
    connect(m_cancel, &QPushButton::clicked, &bench, &Bench::cancelScan);
    connect(m_open, &QPushButton::clicked, this, [this] {
        if (const std::optional<FoundBoard> board = selected())
            emit openRequested(*board);
    });
    connect(m_setAddress, &QPushButton::clicked, this, [this] { emit addressChangeRequested(selected()); });
    connect(byMac, &QPushButton::clicked, this, [this] { emit addressChangeRequested(std::nullopt); });
    connect(add, &QPushButton::clicked, this, &ScanPage::addRequested);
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

void ScanPage::scan(const Result<Reach> &reach)
{
    m_bar->showMessage(Tone::Bad, reach ? QString() : reach.error().text());
    if (reach) {
        m_where = reach->label();
        ++m_running;
        whenDone(m_bench.scan(*reach), this, [this](const Result<void> &result) {
            --m_running;
            if (!result && result.error().kind != ErrorKind::Cancelled)
                m_bar->showMessage(Tone::Bad, result.error().text());
            refresh();
        });
    }
    refresh();
}

void ScanPage::fillTable()
{
    const int current = m_table->currentIndex().row();
    m_model->setRowCount(0);
    for (const FoundBoard &board : m_bench.found()) {
        QStringList remarks;
        if (board.identity.simulated)
            remarks.append(tr("simulated"));
        if (board.foreignSubnet)
            remarks.append(tr("other subnet: set its address"));
        const Identity &identity = board.identity;
        QList<QStandardItem *> row;
        for (const QString &text :
             {identity.model, board.name, identity.mac ? identity.mac->toString() : QString(),
              board.network.toString(), identity.firmware, board.adapter, remarks.join(u", "_s)})
            row.append(new QStandardItem(text));
        if (board.foreignSubnet)
            row.last()->setIcon(toneIcon(Tone::Warning));
        m_model->appendRow(row);
    }
    m_table->selectRow(std::max(current, 0));
    refresh();
}

void ScanPage::select(const FoundBoard &board)
{
    for (int row = 0; row < m_bench.found().size(); ++row) {
        if (m_bench.found()[row].isSameBoard(board))
            m_table->selectRow(row);
    }
}

std::optional<FoundBoard> ScanPage::selected() const
{
    const int row = m_table->currentIndex().row();
    return row >= 0 && row < m_bench.found().size() ? std::optional(m_bench.found()[row]) : std::nullopt;
}

void ScanPage::refresh()
{
    const qsizetype count = m_bench.found().size();
    const bool empty = count == 0 && !isScanning();
    if (isScanning())
        m_status->setText(tr("Asking %1…").arg(m_where));
    else if (empty)
        m_status->setText(m_where.isEmpty() ? QString() : tr("No board answered on %1.").arg(m_where));
    else
        m_status->setText(tr("Boards found on %1: %2").arg(m_where).arg(count));
    m_progress->setVisible(isScanning());
    m_cancel->setVisible(isScanning());
    m_advice->setVisible(empty);
    const std::optional<FoundBoard> board = selected();
    m_open->setEnabled(board && !board->foreignSubnet);
    m_setAddress->setEnabled(board.has_value());
    for (QWidget *widget : std::initializer_list<QWidget *>{m_table, m_open, m_setAddress})
        widget->setHidden(empty);
}

} // namespace pinbench
