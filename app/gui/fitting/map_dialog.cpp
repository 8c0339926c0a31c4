#include "app/gui/fitting/map_dialog.h"

#include "app/bench/bench.h"
#include "app/bench/fitting/map_file.h"
#include "app/bench/journal/journal.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/signals/cell_edits.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/questions.h"
#include "widgets/controls/tables.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

namespace {

/// What "so many from an address" makes.
struct QuickKind {
    QString label;
    QString prefix;
    RegisterArea area;
    bool writable = false;
};

QList<QuickKind> quickKinds()
{
    return {{MapDialog::tr("inputs (discrete)"), u"di"_s, RegisterArea::Discrete},
            {MapDialog::tr("outputs (coils)"), u"do"_s, RegisterArea::Coil, true},
            {MapDialog::tr("analog inputs (input registers)"), u"ai"_s, RegisterArea::Input},
            {MapDialog::tr("analog outputs (holding registers)"), u"ao"_s, RegisterArea::Holding, true},
            {MapDialog::tr("holding registers, only read"), u"hr"_s, RegisterArea::Holding}};
}

} // namespace

MapDialog::MapDialog(Bench &bench, Device &device, QWidget *parent)
    : QDialog(parent), m_device(device), m_byHand(bench.entry(device).byHand()),
      m_model(new QStandardItemModel(this)), m_count(new QLineEdit(u"8"_s)),
      m_kind(new PickList(tr("Kind of channel"))), m_first(new QLineEdit(u"0"_s)),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Map of %1").arg(device.displayName()));
    m_model->setHorizontalHeaderLabels(mapColumns());
    m_table = makeTableView(m_model, tr("Map"), {});
    shareWidth(*m_table, {14, 10, 9, 7, 7, 9, 8, 7, 8, 8, 8});
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                             QAbstractItemView::AnyKeyPressed);
    m_table->verticalHeader()->show();
    m_table->addAction(tr("Paste"), QKeySequence::Paste, this, &MapDialog::paste)
        ->setShortcutContext(Qt::WidgetShortcut);
    setEmptyHint(*m_table, tr("Add channels above, or import a map."));
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeQuickRow());
    layout->addWidget(m_table, 1);
    layout->addWidget(hintLabel(tr(
        "Areas: coil, discrete, input, holding. Types: bit, u16, i16, u32, i32, f32. Orders: abcd, cdab, badc, dcba. Addresses count from 0. Only rows with the access rw are ever written.")));
    layout->addLayout(makeRowButtons());
    layout->addWidget(m_bar);
    QDialogButtonBox *buttons = addButtonBox(*layout);
    buttons->addButton(QDialogButtonBox::Cancel)->setAutoDefault(false);
    buttons->addButton(actionButton(tr("Use this map"), this, [this] { accept(); }),
                       QDialogButtonBox::ActionRole);
    resize(940, 600);

    connect(buttons, &QDialogButtonBox::rejected, this, &MapDialog::reject);
    m_validateSoon.setSingleShot(true);
    connect(&m_validateSoon, &QTimer::timeout, this, &MapDialog::validate);
    connect(m_model, &QAbstractItemModel::dataChanged, &m_validateSoon, qOverload<>(&QTimer::start));
    takeDroppedFile(*this, std::bind_front(&MapDialog::importFile, this));
    for (const MappedChannel &channel : device.fitting().map)
        appendRow(channel.cells);
    validate();
}

QLayout *MapDialog::makeQuickRow()
{
    const QList<QuickKind> kinds = quickKinds();
    for (const QuickKind &kind : kinds)
        m_kind->addItem(kind.label);
    m_count->setAccessibleName(tr("Count"));
    m_first->setAccessibleName(tr("Address, from 0"));
    auto *row = new QHBoxLayout;
    for (QLineEdit *field : {m_count, m_first}) {
        field->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 9);
        connect(field, &QLineEdit::returnPressed, this, &MapDialog::addSeveral);
    }
    for (QWidget *widget :
         std::initializer_list<QWidget *>{m_count, m_kind, plainLabel(tr("from the address")), m_first,
                                          actionButton(tr("Add"), this, [this] { addSeveral(); })})
        row->addWidget(widget);
    row->addStretch();
    return row;
}

QLayout *MapDialog::makeRowButtons()
{
    auto *row = new QHBoxLayout;
    row->addWidget(actionButton(tr("Add a row"), this, [this] {
        appendRow({});
        m_table->setCurrentIndex(m_model->index(m_model->rowCount() - 1, 0));
        m_table->setFocus();
    }));
    row->addWidget(actionButton(tr("Remove rows"), this, [this] { removeSelected(); }));
    row->addStretch();
    row->addWidget(actionButton(tr("Import…"), this, [this] {
        askFileToOpen(this, tr("Import a map"), tableFileFilter(),
                      std::bind_front(&MapDialog::importFile, this));
    }));
    row->addWidget(actionButton(tr("Export…"), this, [this] {
        askFileToSave(this, tr("Export the map"), tr("Tables (*.csv)"), u"map.csv"_s,
                      std::bind_front(&MapDialog::exportFile, this));
    }));
    return row;
}

void MapDialog::appendRow(const MapCells &cells)
{
    QList<QStandardItem *> items;
    const QStringList columns = mapColumns();
    for (const QString &column : columns)
        items.append(new QStandardItem(cells.value(column)));
    m_model->appendRow(items);
}

void MapDialog::addSeveral()
{
    const Result<Value> first = parseValue(Range{.maximum = registerAddresses - 1}, m_first->text());
    const Result<Value> count = first.and_then([this](const Value &from) {
        return parseValue(Range{.minimum = 1, .maximum = std::min(2000.0, registerAddresses - from.number())},
                          m_count->text());
    });
    if (!count)
        return m_bar->showMessage(Tone::Bad, count.error().text());
    const QuickKind kind = quickKinds().at(m_kind->currentIndex());
    int number = 0;
    for (int row = 0; row < m_model->rowCount(); ++row)
        number = std::max(number,
                          numberAfter(kind.prefix, m_model->item(row, 0)->text().toLower()).value_or(-1) + 1);
    for (int index = 0; index < count->integer(); ++index)
        appendRow({{u"channel"_s, kind.prefix + QString::number(number + index)},
                   {u"area"_s, areaKeys().at(qToUnderlying(kind.area))},
                   {u"address"_s, QString::number(first->integer() + index)},
                   {u"type"_s, holdsBits(kind.area) ? u"bit"_s : u"u16"_s},
                   {u"access"_s, kind.writable ? u"rw"_s : QString()}});
    m_table->scrollToBottom();
    validate();
}

void MapDialog::removeSelected()
{
    for (int row = m_model->rowCount() - 1; row >= 0; --row) {
        if (m_table->selectionModel()->rowIntersectsSelection(row))
            m_model->removeRow(row);
    }
    validate();
}

void MapDialog::paste()
{
    const QList<QStringList> block = blockIn(QGuiApplication::clipboard()->text());
    QModelIndexList cells = m_table->selectionModel()->selectedIndexes();
    std::sort(cells.begin(), cells.end());
    // A single cell goes into all that are selected.
    if (block.size() == 1 && block.first().size() == 1) {
        for (const QModelIndex &cell : std::as_const(cells))
            m_model->setData(cell, block.first().first());
        return;
    }
    const int top = cells.isEmpty() ? m_model->rowCount() : cells.first().row();
    const int left = cells.isEmpty() ? 0 : cells.first().column();
    if (left + block.value(0).size() > m_model->columnCount())
        return m_bar->showMessage(Tone::Bad, tr("The block is wider than the columns from here on."));
    for (int row = 0; row < block.size(); ++row) {
        if (top + row == m_model->rowCount())
            appendRow({});
        for (int column = 0; column < block.at(row).size(); ++column)
            m_model->item(top + row, left + column)->setText(block.at(row).at(column));
    }
}

Result<RegisterMap> MapDialog::typedMap() const
{
    const QStringList columns = mapColumns();
    RegisterMap map;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        MapCells cells;
        for (int column = 0; column < columns.size(); ++column) {
            if (const QString text = m_model->item(row, column)->text().trimmed(); !text.isEmpty())
                cells.insert(columns.at(column), text);
        }
        // What is stored has points, and what is typed may have commas.
        const bool commas = std::ranges::any_of(std::as_const(cells),
                                                [](const QString &cell) { return cell.contains(u','); });
        const Notation notation{.locale = commas ? QLocale() : QLocale::c()};
        if (const Result<void> added = cells.isEmpty() ? Result<void>() : addToMap(map, cells, notation);
            !added)
            return invalid(tr("Row %1: %2").arg(QString::number(row + 1), added.error().text()));
    }
    return map;
}

void MapDialog::validate()
{
    const Result<RegisterMap> map = typedMap();
    if (!map)
        return m_bar->showMessage(Tone::Bad, map.error().text());
    const auto writable = static_cast<int>(std::ranges::count(*map, true, &MappedChannel::writable));
    m_bar->showMessage(Tone::Info, tr("%n channel(s).", nullptr, static_cast<int>(map->size())) + u' ' +
                                       tr("%n can be written.", nullptr, writable));
}

void MapDialog::importFile(const QString &path)
{
    const auto understand = [this](Table &table) -> Result<TableImport::Preview> {
        TRY_LET(map, registerMapFrom(table));
        const auto take = [this, imported = map] {
            m_model->setRowCount(0);
            for (const MappedChannel &channel : imported)
                appendRow(channel.cells);
            validate();
        };
        const QString summary =
            m_model->rowCount() == 0
                ? QString()
                : tr("These take the place of the %n row(s) that the map has.", nullptr, m_model->rowCount());
        return TableImport::Preview{mapTable(map).sliced(1), take, summary};
    };
    if (const Result<void> offered =
            ImportDialog::offer(path, {tr("Import a map"), mapKind(), mapColumns(), understand}, this);
        !offered)
        m_bar->showMessage(Tone::Bad, offered.error().text());
}

void MapDialog::exportFile(const QString &path)
{
    m_bar->showOutcome(
        typedMap().and_then([&path](const RegisterMap &map) { return writeCsvFile(path, mapTable(map)); }),
        tr("The map was saved to %1.").arg(path));
}

void MapDialog::accept()
{
    m_table->setFocus();
    const Result<RegisterMap> map = typedMap();
    if (!map)
        return validate();
    // Putting an output back by its name would then write to another place.
    for (const MappedChannel &before : m_device.fitting().map) {
        if (before.writable && !map->contains(before) && Journal::owes(m_device, before.name))
            return offerToPutBack(before.name);
    }
    const auto use = [this, chosen = *map] {
        m_device.setFitting({m_device.fitting().chips, chosen});
        QDialog::accept();
    };
    const QString orphans = m_device.annotations().warningAgainstLosing([&](const QString &channel) {
        return std::ranges::count(m_device.fitting().map, channel, &MappedChannel::name) >
               std::ranges::count(*map, channel, &MappedChannel::name);
    });
    if (orphans.isEmpty())
        return use();
    askToChoose(this, tr("Remove channels that are in use?"), orphans, {{tr("Remove"), use}});
}

void MapDialog::offerToPutBack(const QString &channel)
{
    const QString why =
        tr("%1 has been switched and not put back. Put it back before you change its row.").arg(channel);
    m_bar->showMessage(Tone::Bad, why);
    if (m_byHand.count() == 0)
        return;
    const auto putBack = [this] {
        whenDone(m_byHand.putBack(), this, [this](const Result<void> &done) {
            if (done)
                accept();
            else
                m_bar->showMessage(Tone::Bad, done.error().text());
        });
    };
    askToChoose(this, tr("Put back %1 on “%2”?").arg(m_byHand.names(), m_device.displayName()), why,
                {{tr("Put back"), putBack}});
}

void MapDialog::reject()
{
    if (typedMap() == m_device.fitting().map)
        return QDialog::reject();
    askToChoose(this, tr("Discard the changes to the map?"), QString(),
                {{tr("Discard"), [this] { QDialog::reject(); }}});
}

} // namespace pinbench
