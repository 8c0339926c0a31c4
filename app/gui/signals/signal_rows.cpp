#include "app/gui/signals/signal_rows.h"

#include "app/bench/check/checkout.h"
#include "app/bench/signals/scaling_text.h"
#include "app/gui/check/verdict_look.h"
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
        return entry.kind == ChannelKind::Pin &&
               (!entry.device->readings().contains(entry.id.channel) ||
                entry.device->readings().direction(entry.id.channel) != other);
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
        return entry.isNamed && !SignalRows::problemOf(entry).isEmpty();
    case All:
        break;
    }
    return true;
}

bool isMoving(const CatalogEntry &entry, double since)
{
    const History &history = entry.device->history();
    const History::Track *track = history.track(entry.id.channel);
    return track != nullptr && hasMovedSince(history, *track, since);
}

} // namespace

QString Signal::*textFieldOf(int column)
{
    return column == SignalRows::Tag        ? &Signal::tag
           : column == SignalRows::Label    ? &Signal::label
           : column == SignalRows::Terminal ? &Signal::terminal
                                            : nullptr;
}

SignalRows::SignalRows(const SignalCatalog &catalog, const Checkout &checkout, QObject *parent)
    : TableModel({tr("Tag"), tr("Label"), tr("Board"), tr("Channel"), tr("Terminal"), tr("Value"),
                  tr("Last 30 s"), tr("Scaling"), tr("Ok")},
                 parent),
      m_catalog(catalog), m_checkout(checkout)
{
    connect(&catalog, &SignalCatalog::changed, this, [this] { m_sorted.reset(); });
}

CatalogEntryPtr SignalRows::entryAt(int row) const
{
    CatalogEntryPtr entry = m_rows.value(row);
    return entry && entry->device ? entry : nullptr;
}

int SignalRows::rowOf(const SignalId &id) const
{
    const auto found =
        std::ranges::find_if(m_rows, [&id](const CatalogEntryPtr &row) { return row->id == id; });
    return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
}

QString SignalRows::text(const CatalogEntry &entry, Column column)
{
    const Device &device = *entry.device;
    if (const auto field = textFieldOf(column))
        return entry.signal().*field;
    if (column == Board)
        return device.displayName();
    if (column == Channel)
        return entry.id.channel;
    if (column == Scaling)
        return entry.isNamed && entry.kind != ChannelKind::Pin
                   ? scalingText(entry.signal(),
                                 channelOf(device, entry.id.channel).value_or(KnownChannel()).range)
                   : QString();
    if (column != Present)
        return {};
    if (entry.isMissing)
        return tr("no such channel");
    if (device.isHeld())
        return tr("held");
    if (!device.isOnline() && !device.reading(entry.id.channel).value)
        return tr("offline");
    return signalValue(device, entry.id.channel).text();
}

QString SignalRows::problemOf(const CatalogEntry &entry)
{
    if (entry.isMissing)
        return tr("%1 has no channel %2. Type the right one over it.")
            .arg(entry.device->displayName(), entry.id.channel);
    return entry.isNamed && entry.kind != ChannelKind::Pin
               ? signalValue(*entry.device, entry.id.channel).problem
               : QString();
}

QString SignalRows::toolTip(const CatalogEntry &entry, Column column) const
{
    const Device &device = *entry.device;
    const QString &channel = entry.id.channel;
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
    if (const SheetLine *line = column == Tried ? m_checkout.sheet().line(entry->id) : nullptr) {
        if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
            return line->verdictText();
        return role == Qt::DecorationRole ? iconOf(*line) : QVariant();
    }
    if (role == Qt::ToolTipRole)
        return plainToolTip(toolTip(*entry, column));
    return role == Qt::DisplayRole || role == Qt::EditRole ? text(*entry, column) : QVariant();
}

Qt::ItemFlags SignalRows::flags(const QModelIndex &index) const
{
    const CatalogEntryPtr entry = entryAt(index.row());
    const int column = index.column();
    const bool editable = entry && (textFieldOf(column) != nullptr || (column == Channel && entry->isNamed) ||
                                    (column == Present && entry->kind && isOutputKind(*entry->kind) &&
                                     entry->device->accepts(Effect::Write)));
    return TableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool SignalRows::setData(const QModelIndex &index, const QVariant &value, int /*role*/)
{
    emit typed(index.row(), static_cast<Column>(index.column()), value.toString().simplified());
    return true;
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
        m_sorted = m_catalog.entries();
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
        if ((m_filter.boardKey.isEmpty() || entry->id.boardKey == m_filter.boardKey) &&
            entry->matches(words) && entry->device && isOfKind(*entry, m_filter.kind) &&
            (!m_filter.movingOnly || isMoving(*entry, since)))
            (spares || entry->isNamed ? rows : hidden).append(entry);
    }
    // A search for a spare channel finds it.
    return rows.isEmpty() && !words.isEmpty() ? hidden : rows;
}

void SignalRows::admitNewRows()
{
    QHash<SignalId, CatalogEntryPtr> present;
    for (const CatalogEntryPtr &row : std::as_const(m_rows))
        present.insert(row->id, nullptr);
    for (const CatalogEntryPtr &entry : m_catalog.entries()) {
        if (const auto found = present.find(entry->id); found != present.end())
            *found = entry;
    }
    QList<CatalogEntryPtr> rows;
    for (const CatalogEntryPtr &row : std::as_const(m_rows)) {
        if (const CatalogEntryPtr entry = present.value(row->id))
            rows.append(entry);
    }
    const QList<CatalogEntryPtr> passing = passingRows();
    std::ranges::copy_if(passing, std::back_inserter(rows),
                         [&present](const CatalogEntryPtr &entry) { return !present.contains(entry->id); });
    setRows(rows);
}

void SignalRows::setRows(const QList<CatalogEntryPtr> &rows)
{
    if (std::ranges::equal(rows, m_rows, [](const auto &one, const auto &other) {
            return one == other || one->id == other->id;
        })) {
        m_rows = rows;
        return;
    }
    // Not a reset, which would lose the selection and what is being typed.
    emit layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    QHash<SignalId, int> places;
    for (const QModelIndex &each : before)
        places.insert(m_rows.at(each.row())->id, -1);
    for (int row = 0; !places.isEmpty() && row < rows.size(); ++row) {
        if (const auto place = places.find(rows.at(row)->id); place != places.end())
            *place = row;
    }
    const QList<CatalogEntryPtr> old = std::exchange(m_rows, rows);
    QModelIndexList after;
    for (const QModelIndex &each : before)
        after.append(index(places.value(old.at(each.row())->id), each.column()));
    changePersistentIndexList(before, after);
    emit layoutChanged();
}

} // namespace pinbench
