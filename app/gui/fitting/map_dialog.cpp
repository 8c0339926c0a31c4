#include "app/gui/fitting/map_dialog.h"

#include "app/bench/import/map_file.h"
#include "app/bench/live/bench.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/fitting/map_rows.h"
#include "app/gui/grid/grid.h"
#include "app/gui/workspace/step_actions.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/questions.h"
#include "widgets/controls/tables.h"

#include <QAction>
#include <QPushButton>
#include <QToolButton>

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
    : QDialog(parent), m_bench(bench), m_device(device), m_rows(new MapRows(device.fitting().map, this)),
      m_table(new Grid(*m_rows, tr("Map"))), m_count(new QLineEdit(u"8"_s)),
      m_kind(new PickList(tr("Kind of channel"))), m_first(new QLineEdit(u"0"_s)),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Map of %1").arg(device.displayName()));
    shareWidth(*m_table, {12, 10, 9, 6, 7, 7, 7, 6, 8, 6, 6, 30});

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
    resize(1060, 600);

    connect(buttons, &QDialogButtonBox::rejected, this, &MapDialog::reject);
    connect(m_rows, &MapRows::changed, this, &MapDialog::showState);
    connect(m_rows, &MapRows::edited, this, [this](const QString &refusal) {
        if (!refusal.isEmpty())
            m_bar->showMessage(Tone::Bad, refusal);
    });
    takeDroppedFile(*this, std::bind_front(&MapDialog::importFile, this));
    showState();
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
    QUndoStack &steps = m_rows->steps();
    for (QAction *action : {undoAction(steps, this, [&steps] { steps.undo(); }),
                            redoAction(steps, this, [&steps] { steps.redo(); })}) {
        auto *button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        row->addWidget(button);
    }
    row->addWidget(actionButton(tr("Remove rows"), this, [this] { m_table->removeSelectedRows(); }));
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
    QList<QStringList> rows = m_rows->rows();
    for (const QStringList &row : std::as_const(rows))
        number = std::max(number, numberAfter(kind.prefix, row.first().toLower()).value_or(-1) + 1);
    RegisterMap added;
    for (int index = 0; index < count->integer(); ++index)
        added.append({.cells = {{u"channel"_s, kind.prefix + QString::number(number + index)},
                                {u"area"_s, areaKeys().at(qToUnderlying(kind.area))},
                                {u"address"_s, QString::number(first->integer() + index)},
                                {u"type"_s, holdsBits(kind.area) ? u"bit"_s : u"u16"_s},
                                {u"access"_s, kind.writable ? u"rw"_s : QString()}}});
    m_rows->replaceRows(tr("Add channels"), rows + mapTable(added).sliced(1));
    m_table->scrollToBottom();
}

void MapDialog::showState()
{
    const Result<RegisterMap> &map = m_rows->map();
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
        const QList<QStringList> rows = mapTable(map).sliced(1);
        const auto present = static_cast<int>(m_rows->rows().size());
        return TableImport::Preview{
            rows, [this, rows] { m_rows->replaceRows(tr("Import a map"), rows); },
            present == 0 ? QString()
                         : tr("These take the place of the %n row(s) that the map has.", nullptr, present)};
    };
    if (const Result<void> offered =
            ImportDialog::offer(path, {tr("Import a map"), mapKind(), mapColumns(), understand}, this);
        !offered)
        m_bar->showMessage(Tone::Bad, offered.error().text());
}

void MapDialog::exportFile(const QString &path)
{
    m_bar->showOutcome(
        m_rows->map().and_then([&path](const RegisterMap &map) { return writeCsvFile(path, mapTable(map)); }),
        tr("The map was saved to %1.").arg(path));
}

void MapDialog::accept()
{
    m_table->setFocus();
    const Result<RegisterMap> map = m_rows->map();
    if (!map)
        return showState();
    const QString orphans = m_device.labels().warningAgainstLosing([&](const QString &channel) {
        return std::ranges::count(m_device.fitting().map, channel, &MappedChannel::name) >
               std::ranges::count(*map, channel, &MappedChannel::name);
    });
    if (orphans.isEmpty())
        return use(*map);
    askToChoose(this, tr("Remove channels that are in use?"), orphans,
                {{tr("Remove"), [this, map] { use(*map); }}});
}

void MapDialog::use(const RegisterMap &map)
{
    const auto outcome = m_bench.document().editBoard(
        tr("Change the map of %1").arg(m_device.displayName()), m_bench.entry(m_device).key(),
        [map](WorkspaceBoard &board) { board.fitting.map = map; });
    if (outcome)
        QDialog::accept();
    else
        m_bar->showMessage(Tone::Bad, outcome.error().text());
}

void MapDialog::reject()
{
    if (m_rows->map() == m_device.fitting().map)
        return QDialog::reject();
    askToChoose(this, tr("Discard the changes to the map?"), QString(),
                {{tr("Discard"), [this] { QDialog::reject(); }}});
}

} // namespace pinbench
