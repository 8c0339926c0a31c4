#include "app/bench/document/signal_set.h"

namespace pinbench {

const PlacedSignal *SignalSet::find(const SignalId &id) const
{
    const auto found = m_signals.constFind(id);
    return found == m_signals.cend() ? nullptr : &*found;
}

const PlacedSignal *SignalSet::find(const ChannelId &place) const
{
    return find(m_byChannel.value(place));
}

PlacedSignal SignalSet::on(const ChannelId &place) const
{
    const PlacedSignal *signal = find(place);
    return signal != nullptr ? *signal : PlacedSignal{.place = place};
}

std::optional<PlacedSignal> SignalSet::resolve(const SignalRef &ref) const
{
    if (ref.id.isNull())
        return on(ref.spare);
    const PlacedSignal *signal = find(ref.id);
    return signal != nullptr ? std::optional(*signal) : std::nullopt;
}

QList<PlacedSignal> SignalSet::ofBoard(const QString &key) const
{
    QList<PlacedSignal> found;
    for (auto [each, end] = m_byBoard.equal_range(key); each != end; ++each)
        found.append(m_signals.value(*each));
    return found;
}

void SignalSet::put(const PlacedSignal &signal)
{
    // The argument may be one of the set's own.
    const PlacedSignal added = signal;
    remove(added.id);
    if (added.hasChannel()) {
        if (const SignalId displaced = m_byChannel.value(added.place); !displaced.isNull())
            m_signals[displaced].place.channel.clear();
        m_byChannel.insert(added.place, added.id);
    }
    m_byBoard.insert(added.place.boardKey, added.id);
    m_signals.insert(added.id, added);
}

void SignalSet::remove(const SignalId &id)
{
    if (!m_signals.contains(id))
        return;
    const PlacedSignal removed = m_signals.take(id);
    m_byChannel.remove(removed.place);
    m_byBoard.remove(removed.place.boardKey, removed.id);
}

} // namespace pinbench
