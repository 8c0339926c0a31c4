#include "app/gui/traffic/traffic_model.h"

#include "app/bench/traffic/traffic_text.h"
#include "app/bench/workshop/workshop.h"
#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/transcript.h"

#include <QDeadlineTimer>

namespace pinbench {
namespace {

constexpr std::chrono::milliseconds trafficTick = 100ms;
constexpr std::chrono::milliseconds longestBatch = 8ms;
/// More than a cell can show. Laying out the rest would only cost time.
constexpr qsizetype longestCell = 200;

} // namespace

TrafficModel::TrafficModel(Workshop &workshop, QObject *parent)
    : TableModel({tr("Time"), tr("Board"), QString(), tr("Meaning"), tr("Bytes")}, parent),
      m_workshop(workshop)
{
    connect(&m_timer, &QTimer::timeout, this, &TrafficModel::takeSome);
}

void TrafficModel::setFilter(const TrafficFilter &filter)
{
    m_filter = filter;
    startOver();
}

void TrafficModel::setPaused(bool paused)
{
    if (paused) {
        m_frozen = m_workshop.traffic().entries();
        std::ranges::copy(m_workshop.traffic().entries(m_next), std::back_inserter(m_unseen));
        m_next = m_workshop.traffic().nextNumber();
    } else {
        m_frozen.reset();
    }
}

void TrafficModel::setActive(bool active)
{
    if (active)
        m_timer.start(0);
    else
        m_timer.stop();
}

void TrafficModel::clear()
{
    m_workshop.traffic().clear();
    if (m_frozen)
        m_frozen->clear();
    startOver();
}

TrafficEntries TrafficModel::unfiltered() const
{
    return m_frozen ? *m_frozen : m_workshop.traffic().entries();
}

void TrafficModel::startOver()
{
    beginResetModel();
    m_rows.clear();
    m_bytes = 0;
    m_unseen = unfiltered();
    if (!m_frozen)
        m_next = m_workshop.traffic().nextNumber();
    endResetModel();
    takeSome();
}

bool TrafficModel::passes(const Traffic &traffic) const
{
    if ((traffic.purpose == Purpose::Poll && !m_filter.polling) ||
        (m_filter.board && !belongsTo(traffic, *m_filter.board)))
        return false;
    const auto holdsText = [this](const QString &text) {
        return text.contains(m_filter.text, Qt::CaseInsensitive);
    };
    return m_filter.text.isEmpty() || holdsText(bytesText(traffic)) || holdsText(meaningOf(traffic)) ||
           holdsText(partnerOf(traffic, m_workshop.bench().boards()));
}

void TrafficModel::takeSome()
{
    if (!m_frozen && m_unseen.empty()) {
        m_unseen = m_workshop.traffic().entries(m_next);
        m_next = m_workshop.traffic().nextNumber();
    }
    TrafficEntries passed;
    for (const QDeadlineTimer deadline(longestBatch, Qt::PreciseTimer);
         !m_unseen.empty() && !deadline.hasExpired(); m_unseen.pop_front()) {
        if (passes(*m_unseen.front()))
            passed.push_back(m_unseen.front());
    }
    append(passed);
    m_timer.setInterval(m_unseen.empty() ? trafficTick : 1ms);
}

void TrafficModel::append(const TrafficEntries &entries)
{
    if (entries.empty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(entries.size()) - 1);
    for (const TrafficEntry &entry : entries) {
        m_rows.push_back(entry);
        m_bytes += entry->weight();
    }
    endInsertRows();

    int surplus = 0;
    for (; size() - surplus > mostRows || m_bytes > mostBytes; ++surplus)
        m_bytes -= m_rows[surplus]->weight();
    if (surplus > 0) {
        beginRemoveRows({}, 0, surplus - 1);
        m_rows.erase(m_rows.begin(), m_rows.begin() + surplus);
        endRemoveRows();
    }
}

QVariant TrafficModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Traffic &shown = traffic(index.row());
    if (role == Qt::FontRole && index.column() == Bytes)
        return fixedFont();
    if (role == Qt::DecorationRole && index.column() == Meaning && !shown.problem.isEmpty())
        return toneIcon(Tone::Bad);
    if (role == Qt::AccessibleTextRole && index.column() == Sign && shown.problem.isEmpty())
        return shown.direction == Direction::Sent ? tr("sent") : tr("received");
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case Time:
        return clockText(shown.time.toLocalTime().time());
    case Board:
        return partnerOf(shown, m_workshop.bench().boards());
    case Sign:
        return signOf(shown);
    case Meaning:
        return meaningOf(shown).left(longestCell);
    default:
        return bytesText(shown).left(longestCell);
    }
}

} // namespace pinbench
