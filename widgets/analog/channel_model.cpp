#include "widgets/analog/channel_model.h"

#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "protocols/device/history/sample_store.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/live_widget.h"

#include <QGuiApplication>

#include <cmath>

namespace pinbench {

ChannelModel::ChannelModel(Device &device, QObject *parent)
    : TableModel({tr("Channel"), tr("Label"), tr("Value"), tr("Raw"), tr("At cursor"), tr("Min"), tr("Max"),
                  tr("Mean"), tr("Scale"), tr("Offset"), tr("Unit"), tr("Note")},
                 parent),
      m_device(device), m_store(device.history().samples()),
      m_channels(device.description().channelsOf(ChannelKind::AnalogInput)),
      m_visible(m_channels.size(), true)
{
}

QList<const History::Track *> ChannelModel::earlierTracksInView(int row) const
{
    QList<const History::Track *> earlier;
    for (const History::Track &track : m_device.history().tracks()) {
        if (track.ended && track.column && track.channel == m_channels[row].name &&
            m_store.summary(*track.column, m_store.rowAt(m_range.start), m_store.rowAt(m_range.end)).count >
                0)
            earlier.append(&track);
    }
    return earlier;
}

QList<Trace> ChannelModel::traces() const
{
    QList<Trace> traces;
    const QPalette palette = QGuiApplication::palette();
    for (int row = 0; row < rowCount(); ++row) {
        const QString &name = m_channels[row].name;
        if (const History::Track *track = m_device.history().track(name); track != nullptr && track->column)
            traces.append(presentTrace(row, *track->column));
        // Without the user's scaling, which is meant for the present unit.
        const QList<const History::Track *> earlier = earlierTracksInView(row);
        float paleness = 0.75F;
        for (const History::Track *track : earlier) {
            paleness = std::max(0.25F, paleness - 0.2F);
            traces.append({.column = *track->column,
                           .name = tr("%1, earlier in %2").arg(name, track->range.unit),
                           .unit = track->range.unit,
                           .color = blend(traceColor(row, palette), palette.color(QPalette::Base), paleness),
                           .visible = m_visible[row]});
        }
    }
    return traces;
}

QString ChannelModel::noteOn(int row) const
{
    const Reading reading = m_device.reading(m_channels[row].name);
    if (reading.freshness == Freshness::Stale)
        return freshnessText(reading);
    const QList<const History::Track *> earlier = earlierTracksInView(row);
    if (!reading.note.isEmpty() || earlier.isEmpty())
        return reading.note;
    return tr("in %1 until %2")
        .arg(earlier.last()->range.unit, wallTimeAt(*earlier.last()->ended).toString(u"HH:mm:ss"));
}

Trace ChannelModel::presentTrace(int row, qsizetype column) const
{
    const QString &name = m_channels[row].name;
    Trace trace{.column = column,
                .name = name,
                .unit = text(row, Unit),
                .color = traceColor(row, QGuiApplication::palette()),
                .visible = m_visible[row],
                .annotation = m_device.annotations().channel(name)};
    const QList<Setting> settings = m_device.description().settingsOf(Topic::Analog, name);
    for (const Setting &setting : settings) {
        const Reading mark = m_device.reading(setting.name);
        if (setting.role == SettingRole::Mark && mark.value && !mark.idle)
            trace.marks.append({name + u' ' + setting.label, mark.value->number()});
    }
    return trace;
}

void ChannelModel::refresh(const ChartRange &range, std::optional<double> cursorTime)
{
    m_range = range;
    m_cursorTime = cursorTime;
    // Leaves out what the user types in: an open editor is reset when its cell is announced.
    emit dataChanged(index(0, Present), index(rowCount() - 1, Mean));
    emit dataChanged(index(0, Note), index(rowCount() - 1, Note));
}

QVariant ChannelModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole && section >= Present && section <= Offset)
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (role == Qt::TextAlignmentRole && section == Unit)
        return Qt::Alignment(Qt::AlignCenter).toInt();
    return TableModel::headerData(section, orientation, role);
}

std::optional<double> ChannelModel::figure(int row, Column column) const
{
    const Signal annotation = m_device.annotations().channel(m_channels[row].name);
    if (column == Present) {
        const std::optional<Value> value = m_device.reading(m_channels[row].name).value;
        return value ? std::optional(annotation.apply(value->number())) : std::nullopt;
    }
    const History::Track *track = m_device.history().track(m_channels[row].name);
    if (track == nullptr || !track->column)
        return std::nullopt;
    qint64 first = m_store.rowAt(m_range.start);
    qint64 last = m_store.rowAt(std::nextafter(m_range.end, m_range.end + 1));
    if (column == AtCursor) {
        last = m_cursorTime ? m_store.rowAt(*m_cursorTime) : 0;
        first = last - 1;
    }
    const SampleStore::Summary summary = m_store.summary(*track->column, first, last);
    if (summary.count == 0)
        return std::nullopt;
    const auto [least, most] =
        std::minmax({annotation.apply(summary.minimum), annotation.apply(summary.maximum)});
    if (column == Minimum)
        return least;
    return column == Maximum ? most : annotation.apply(summary.sum / static_cast<double>(summary.count));
}

QString ChannelModel::text(int row, Column column) const
{
    const QString &name = m_channels[row].name;
    const Signal annotation = m_device.annotations().channel(name);
    const Reading reading = m_device.reading(name);
    Range range = annotation.shownRange(std::get<Range>(m_device.readings().domain(name)));
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    switch (column) {
    case Name:
        return name;
    case Label:
        return annotation.label;
    case Raw:
        return reading.raw ? QString::number(*reading.raw) : u"–"_s;
    case Scale:
    case Offset:
        return locale.toString(column == Scale ? annotation.scale : annotation.offset, 'g', 10);
    case Unit:
        return range.unit;
    case Note:
        return noteOn(row);
    default:
        break;
    }
    const std::optional<double> number = figure(row, column);
    if (!number)
        return u"–"_s;
    if (column != Present)
        range.unit.clear();
    return displayValue(range, *number);
}

QVariant ChannelModel::data(const QModelIndex &index, int role) const
{
    const int row = index.row();
    const auto column = static_cast<Column>(index.column());
    const QPalette palette = QGuiApplication::palette();
    if (!index.isValid())
        return {};
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return text(row, column);
    if (role == Qt::DecorationRole && column == Name)
        return traceColor(row, palette);
    if (role == Qt::CheckStateRole && column == Name)
        return m_visible[row] ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::TextAlignmentRole)
        return headerData(column, Qt::Horizontal, role);
    if (role == Qt::FontRole && column == Present)
        return scaledFont(QGuiApplication::font(), 1, m_device.isOnline());
    if (role == Qt::ForegroundRole &&
        (column == Note || (!m_device.isOnline() && (column == Present || column == Raw))))
        return toneColor(Tone::Muted, palette);
    if (role == Qt::ToolTipRole && flags(index).testFlag(Qt::ItemIsEditable))
        return plainToolTip(tr("Double-click to edit. Shown value = reading × scale + offset."));
    if (role == Qt::ToolTipRole)
        return plainToolTip(column == Note ? text(row, Note) : m_channels[row].connector);
    return {};
}

Qt::ItemFlags ChannelModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    const int column = index.column();
    flags.setFlag(Qt::ItemIsUserCheckable, column == Name);
    flags.setFlag(Qt::ItemIsEditable,
                  column == Label || column == Scale || column == Offset || column == Unit);
    return flags;
}

bool ChannelModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role == Qt::CheckStateRole && index.column() == Name) {
        m_visible[index.row()] = value.toInt() == Qt::Checked;
        emit visibilityChanged();
    } else if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    } else if (const Result<void> edited =
                   edit(index.row(), static_cast<Column>(index.column()), value.toString().trimmed());
               !edited) {
        emit refused(edited.error());
        return false;
    }
    emit dataChanged(index, index);
    return true;
}

Result<void> ChannelModel::edit(int row, Column column, const QString &text)
{
    const QString &name = m_channels.at(row).name;
    Signal annotation = m_device.annotations().channel(name);
    if (column == Label || column == Unit) {
        (column == Label ? annotation.label : annotation.unit) = text;
    } else {
        TRY_LET(value, parseValue(Range{.minimum = -1e9, .maximum = 1e9, .decimals = 9}, text, QLocale()));
        if (column == Scale && std::abs(value.number()) < 1e-9)
            return invalid(tr("A scale of 0 would hide the reading."));
        (column == Scale ? annotation.scale : annotation.offset) = value.number();
        annotation.points.reset();
    }
    m_device.annotations().setChannel(name, annotation);
    return {};
}

} // namespace pinbench
