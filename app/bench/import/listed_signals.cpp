#include "app/bench/import/listed_signals.h"

#include <QSet>

namespace pinbench {
namespace {

/// A row with another tag than the signal on its channel is another signal, and inherits no result. Only the
/// same label shows that a tag has merely been added or left out.
bool mayMeanUntagged(const ListedSignal &row, const Signal &signal)
{
    if (!row.tag || (row.tag->isEmpty() && signal.tag.isEmpty()))
        return true;
    return (row.tag->isEmpty() || signal.tag.isEmpty()) && !signal.label.isEmpty() &&
           row.label == signal.label;
}

class ListMatcher
{
public:
    ListMatcher(const SignalSet &present, QList<ListedSignal> &rows) : m_present(present), m_rows(rows) {}

    void run()
    {
        findSignals();
        chooseChannels();
        keepBlockedSignals();
        for (ListedSignal &row : m_rows) {
            if (const PlacedSignal *there = m_present.find(row.place);
                there != nullptr && !m_claimed.contains(there->id))
                row.replaced = *there;
        }
    }

private:
    void claim(ListedSignal &row, const PlacedSignal *signal)
    {
        if (signal == nullptr || !row.before.id.isNull() || m_claimed.contains(signal->id))
            return;
        row.before = *signal;
        m_claimed.insert(signal->id);
    }

    void findSignals()
    {
        QHash<QString, const PlacedSignal *> byTag;
        QHash<ChannelId, const PlacedSignal *> byListed;
        QMultiHash<std::pair<QString, QString>, const PlacedSignal *> unlistedByLabel;
        for (const PlacedSignal &placed : m_present.all()) {
            if (!placed.signal.tag.isEmpty())
                byTag.insert(placed.signal.tag.toLower(), &placed);
            if (placed.listed && !placed.listed->channel.isEmpty())
                byListed.insert(*placed.listed, &placed);
            else if (placed.listed)
                unlistedByLabel.insert({placed.listed->boardKey, placed.signal.label}, &placed);
            if (!placed.hasChannel())
                unlistedByLabel.insert({placed.place.boardKey, placed.signal.label}, &placed);
        }
        const auto claimUntagged = [this](ListedSignal &row, const PlacedSignal *signal) {
            if (signal != nullptr && mayMeanUntagged(row, signal->signal))
                claim(row, signal);
        };
        for (ListedSignal &row : m_rows)
            claim(row, byTag.value(row.tag.value_or(QString()).toLower()));
        // An exported list has untagged signals where they were built, and the first list where it had them.
        for (ListedSignal &row : m_rows) {
            if (const PlacedSignal *there = m_present.find(row.listed);
                there != nullptr && row.label == there->signal.label)
                claimUntagged(row, there);
        }
        for (ListedSignal &row : m_rows)
            claimUntagged(row, byListed.value(row.listed));
        for (ListedSignal &row : m_rows) {
            claimUntagged(row, m_present.find(row.listed));
            const std::pair key(row.listed.boardKey, row.label.value_or(QString()));
            for (auto [each, end] = unlistedByLabel.equal_range(key); each != end && row.before.id.isNull();
                 ++each)
                claimUntagged(row, *each);
        }
    }

    void chooseChannels()
    {
        for (ListedSignal &row : m_rows) {
            const PlacedSignal &before = row.before;
            const bool followsList =
                !before.hasChannel() || (before.listed == before.place && !row.listed.channel.isEmpty());
            row.place = followsList ? row.listed : before.place;
        }
    }

    /// A signal that stays on its channel keeps others off it, and those then stay where they are in turn.
    void keepBlockedSignals()
    {
        QHash<ChannelId, ListedSignal *> arriving;
        QList<ChannelId> kept;
        for (ListedSignal &row : m_rows) {
            if (row.place == row.before.place)
                kept.append(row.place);
            else if (!row.place.channel.isEmpty())
                arriving.insert(row.place, &row);
        }
        for (const PlacedSignal &placed : m_present.all()) {
            if (!m_claimed.contains(placed.id) && placed.differsFromList())
                kept.append(placed.place);
        }
        while (!kept.isEmpty()) {
            ListedSignal *row = arriving.take(kept.takeLast());
            if (row == nullptr)
                continue;
            row->place =
                row->before.hasChannel() ? row->before.place : ChannelId{row->listed.boardKey, QString()};
            kept.append(row->place);
        }
    }

    const SignalSet &m_present;
    QList<ListedSignal> &m_rows;
    QSet<SignalId> m_claimed;
};

} // namespace

void matchListedSignals(const SignalSet &present, QList<ListedSignal> &rows)
{
    ListMatcher(present, rows).run();
}

} // namespace pinbench
