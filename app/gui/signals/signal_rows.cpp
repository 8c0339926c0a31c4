#include "app/gui/signals/signal_rows.h"

#include "app/bench/document/scaling_text.h"
#include "app/bench/live/bench.h"
#include "app/bench/record/record.h"
#include "app/gui/check/verdict_look.h"
#include "app/gui/signals/cell_edits.h"
#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"
#include "widgets/controls/labels.h"
#include "widgets/io/pin_look.h"
#include "widgets/scope/trend.h"

#include <QSet>

namespace pinbench {

namespace {

/// For how many seconds a signal counts as moving.
constexpr double movingTime = 10;

bool isOfKind(const CatalogEntry &entry, SignalFilter::Kind kind)
{
    using enum SignalFilter::Kind;
    const auto isPinBut = [&entry](PinDirection other) {
        // Nobody knows the directions of a board that has not answered.
        return entry.kind == ChannelKind::Pin && entry.device &&
               (!entry.device->readings().contains(entry.place.channel) ||
                entry.device->readings().direction(entry.place.channel) != other);
    };
    switch (kind) {
    case DigitalInputs:
        return isPinBut(PinDirection::Output);
    case DigitalOutputs:
        return isPinBut(PinDirection::Input);
    case AnalogInputs:
        return entry.kind == ChannelKind::AnalogInput;
    case AnalogOutputs:
        return entry.kind && isOutputKind(*entry.kind);
    case Counters:
        return entry.kind == ChannelKind::Counter;
    case Problems:
        return entry.isNamed() && !SignalRows::problemOf(entry).isEmpty();
    case All:
        break;
    }
    return true;
}

bool isMoving(const CatalogEntry &entry, double since)
{
    if (!entry.device)
        return false;
    const History &history = entry.device->history();
    const History::Track *track = history.track(entry.place.channel);
    return track != nullptr && hasMovedSince(history, *track, since);
}

/// Finds the entries that stand for earlier ones after a change. A signal keeps its row wherever it has
/// moved. A channel keeps its row when it gets a new signal, or loses its own.
class Successors
{
public:
    Successors(const QList<CatalogEntryPtr> &earlier, const QList<CatalogEntryPtr> &entries)
    {
        for (const CatalogEntryPtr &entry : earlier) {
            if (entry->isNamed())
                m_byId.insert(entry->id, -1);
            if (entry->hasChannel())
                m_byPlace.insert(entry->place, -1);
        }
        for (int index = 0; !earlier.isEmpty() && index < entries.size(); ++index) {
            if (const auto same = m_byId.find(entries.at(index)->id); same != m_byId.end())
                *same = index;
            else if (const auto there = m_byPlace.find(entries.at(index)->place); there != m_byPlace.end())
                *there = index;
        }
    }

    /// Its place among the entries, or -1.
    [[nodiscard]] int of(const CatalogEntry &earlier) const
    {
        const int same = m_byId.value(earlier.id, -1);
        return same >= 0 ? same : m_byPlace.value(earlier.place, -1);
    }

private:
    QHash<SignalId, int> m_byId;
    QHash<ChannelId, int> m_byPlace;
};

} // namespace

QString Signal::*textFieldOf(int column)
{
    return column == SignalRows::Tag        ? &Signal::tag
           : column == SignalRows::Label    ? &Signal::label
           : column == SignalRows::Terminal ? &Signal::terminal
                                            : nullptr;
}

SignalRows::SignalRows(const Bench &bench, const Record &record, QObject *parent)
    : GridModel({tr("Tag"), tr("Label"), tr("Board"), tr("Channel"), tr("Terminal"), tr("Value"),
                 tr("Last 30 s"), tr("Scaling"), tr("Ok")},
                parent),
      m_bench(bench), m_record(record)
{
    connect(&bench.catalog(), &SignalCatalog::changed, this, [this] { m_sorted.reset(); });
}

int SignalRows::rowOf(const PlacedSignal &signal) const
{
    const auto found = std::ranges::find(m_rows, signal.ref(), &CatalogEntry::ref);
    return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
}

QString SignalRows::text(const CatalogEntry &entry, Column column)
{
    if (const auto field = textFieldOf(column))
        return entry.signal.*field;
    if (column == Board)
        return entry.boardName;
    if (column == Channel)
        return entry.channelText;
    if (column == Scaling)
        return entry.isNamed() && entry.kind != ChannelKind::Pin
                   ? scalingText(entry.signal, entry.knownChannel().range)
                   : QString();
    if (column != Present)
        return {};
    if (entry.isMissing)
        return tr("no such channel");
    if (!entry.device)
        return entry.hasChannel() ? tr("no address") : tr("no channel");
    const Device &device = *entry.device;
    if (device.isHeld())
        return tr("held");
    if (!device.isOnline() && !device.reading(entry.place.channel).value)
        return tr("offline");
    return signalValue(device, entry.place.channel).text();
}

QString SignalRows::problemOf(const CatalogEntry &entry)
{
    if (entry.isMissing)
        return tr("%1 has no channel %2. Type the right one over it.")
            .arg(entry.boardName, entry.place.channel);
    if (!entry.hasChannel())
        return entry.boardName.isEmpty() ? tr("It has no channel yet. Type BOARD/CHANNEL under Channel.")
                                         : tr("It has no channel yet. Type one under Channel.");
    if (!entry.device)
        return tr("%1 has no address yet.").arg(entry.boardName);
    return entry.isNamed() && entry.kind != ChannelKind::Pin
               ? signalValue(*entry.device, entry.place.channel).problem
               : QString();
}

QString SignalRows::toolTip(const CatalogEntry &entry, Column column) const
{
    if (column == Channel && entry.differsFromList())
        return tr("The I/O list has it on %1.").arg(m_bench.workspace().placeText(*entry.listed));
    if (!entry.device)
        return joined({text(entry, column), problemOf(entry)}, u"\n"_s);
    const Device &device = *entry.device;
    const QString &channel = entry.place.channel;
    if (column == Board)
        return dotted({device.displayName(), device.address().hostAndPort(),
                       device.isSimulated() ? tr("simulated") : QString()});
    if (column == Channel && device.description().channel(channel) != nullptr)
        return dotted({channel, device.description().channel(channel)->connector});
    if (column == Scaling && entry.kind != ChannelKind::Pin)
        return joined({text(entry, column), tr("Double-click to change the scaling.")}, u"\n"_s);
    if (column != Present && column != Channel)
        return text(entry, column);
    const Reading reading = device.reading(channel);
    return joined(
        {entry.kind == ChannelKind::Pin ? PinLook::of(device, channel).spoken()
         : reading.value
             ? tr("On the board: %1.").arg(displayValue(device.readings().domain(channel), *reading.value))
             : QString(),
         problemOf(entry), reading.note, device.isOnline() ? QString() : tr("The board is not connected.")},
        u"\n"_s);
}

QVariant SignalRows::data(const QModelIndex &index, int role) const
{
    const CatalogEntryPtr entry = entryAt(index.row());
    const auto column = static_cast<Column>(index.column());
    if (!entry)
        return {};
    if (const SheetLine *line = column == Tried ? m_record.sheet().line(entry->id) : nullptr) {
        if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
            return line->verdictText();
        return role == Qt::DecorationRole ? iconOf(*line) : QVariant();
    }
    if (role == Qt::ToolTipRole)
        return plainToolTip(toolTip(*entry, column));
    if (role == Qt::EditRole && column == Channel)
        return entry->place.channel;
    return role == Qt::DisplayRole || role == Qt::EditRole ? text(*entry, column) : QVariant();
}

Qt::ItemFlags SignalRows::flags(const QModelIndex &index) const
{
    const CatalogEntryPtr entry = entryAt(index.row());
    const int column = index.column();
    const bool editable =
        entry && (textFieldOf(column) != nullptr || (column == Channel && entry->isNamed()) ||
                  (column == Present && entry->kind && isOutputKind(*entry->kind) && entry->device &&
                   entry->device->accepts(Effect::Write)));
    return GridModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool SignalRows::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const CatalogEntryPtr entry = entryAt(index.row());
    if (entry && index.column() != Present)
        return GridModel::setData(index, value, role);
    if (entry && entry->device)
        emit valueTyped(entry->device, entry->place.channel, value.toString().simplified());
    return true;
}

QString SignalRows::nameOfTyping(const QModelIndex &cell, const QString &typed) const
{
    const QString name = entryAt(cell.row())->shortName();
    if (cell.column() != Channel)
        return tr("Edit %1 of %2").arg(heading(cell.column()), name);
    return typed.isEmpty() ? tr("Take %1 off its channel").arg(name)
                           : tr("Move %1 to %2").arg(name, excerpt(typed));
}

Result<void> SignalRows::put(const QString &what, const QList<CellEdit> &cells)
{
    TRY_LET(edit, editOfCells(*this, cells));
    const QList<CatalogEntryPtr> before = m_rows;
    TRY(m_bench.document().edit(what, edit));
    if (cells.size() > 1)
        keepChannelOrder(before);
    return {};
}

void SignalRows::keepChannelOrder(const QList<CatalogEntryPtr> &before)
{
    const auto slotOf = [](const CatalogEntryPtr &row) {
        return row->hasChannel() ? SignalRef{.spare = row->place} : row->ref();
    };
    QHash<SignalRef, qsizetype> places;
    for (qsizetype row = 0; row < before.size(); ++row)
        places.insert(slotOf(before.at(row)), row);
    QList<CatalogEntryPtr> rows = m_rows;
    std::ranges::stable_sort(
        rows, {}, [&](const CatalogEntryPtr &row) { return places.value(slotOf(row), before.size()); });
    setRows(rows);
}

bool SignalRows::takesText(int column) const
{
    return textFieldOf(column) != nullptr || column == Scaling;
}

Result<QList<int>> SignalRows::columnsFor(const QModelIndex &start, const QList<QStringList> &block) const
{
    return columnsOfBlock(*this, start, block);
}

std::optional<RowFault> SignalRows::faultOf(int row) const
{
    const CatalogEntryPtr entry = entryAt(row);
    if (!entry || (!entry->isMissing && entry->hasChannel()))
        return std::nullopt;
    return RowFault{entry->isMissing ? Tone::Bad : Tone::Warning, problemOf(*entry)};
}

void SignalRows::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column < 0 || column == Trend || column == Tried
                       ? std::nullopt
                       : std::optional(static_cast<Column>(column));
    m_sortOrder = order;
    rearrange();
}

void SignalRows::setFilter(const SignalFilter &filter)
{
    m_filter = filter;
    setRows(passingRows());
}

void SignalRows::rearrange()
{
    m_sorted.reset();
    setRows(passingRows());
}

QList<CatalogEntryPtr> SignalRows::passingRows()
{
    if (!m_sorted) {
        m_sorted = m_bench.catalog().entries();
        std::vector<std::pair<QString, CatalogEntryPtr>> keyed;
        for (qsizetype index = 0; m_sortColumn && index < m_sorted->size(); ++index)
            keyed.emplace_back(naturalKey(text(*m_sorted->at(index), *m_sortColumn)), m_sorted->at(index));
        // Empty cells go last either way.
        std::ranges::stable_sort(keyed, [this](const auto &one, const auto &other) {
            if (one.first.isEmpty() || other.first.isEmpty())
                return !one.first.isEmpty();
            return m_sortOrder == Qt::AscendingOrder ? one.first < other.first : other.first < one.first;
        });
        for (std::size_t index = 0; index < keyed.size(); ++index)
            (*m_sorted)[static_cast<qsizetype>(index)] = keyed[index].second;
    }
    const QStringList words = searchWords(m_filter.text);
    // A wire that is touched may well end on a spare channel.
    const bool spares = m_filter.spares || m_filter.movingOnly;
    const double since = benchTime() - movingTime;
    QList<CatalogEntryPtr> rows;
    QList<CatalogEntryPtr> hidden;
    for (const CatalogEntryPtr &entry : std::as_const(*m_sorted)) {
        if ((m_filter.boardKey.isEmpty() || entry->place.boardKey == m_filter.boardKey) &&
            entry->matches(words) && isOfKind(*entry, m_filter.kind) &&
            (!m_filter.movingOnly || isMoving(*entry, since)))
            (spares || entry->isNamed() ? rows : hidden).append(entry);
    }
    // A search for a spare channel finds it.
    return rows.isEmpty() && !words.isEmpty() ? hidden : rows;
}

void SignalRows::admitNewRows()
{
    const QList<CatalogEntryPtr> entries = m_bench.catalog().entries();
    const Successors successors(m_rows, entries);
    QList<CatalogEntryPtr> rows;
    QSet<const CatalogEntry *> shown;
    for (const CatalogEntryPtr &row : std::as_const(m_rows)) {
        if (const CatalogEntryPtr entry = entries.value(successors.of(*row))) {
            rows.append(entry);
            shown.insert(entry.get());
        }
    }
    const QList<CatalogEntryPtr> passing = passingRows();
    std::ranges::copy_if(passing, std::back_inserter(rows),
                         [&shown](const CatalogEntryPtr &entry) { return !shown.contains(entry.get()); });
    setRows(rows);
}

void SignalRows::setRows(const QList<CatalogEntryPtr> &rows)
{
    if (std::ranges::equal(rows, m_rows, [](const auto &one, const auto &other) {
            return one == other || one->ref() == other->ref();
        })) {
        m_rows = rows;
        return;
    }
    // Not a reset, which would lose the selection and what is being typed.
    emit layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    QList<CatalogEntryPtr> marked;
    for (const QModelIndex &each : before)
        marked.append(m_rows.at(each.row()));
    const Successors successors(marked, rows);
    m_rows = rows;
    QModelIndexList after;
    for (qsizetype place = 0; place < before.size(); ++place)
        after.append(index(successors.of(*marked.at(place)), before.at(place).column()));
    changePersistentIndexList(before, after);
    emit layoutChanged();
}

} // namespace pinbench
