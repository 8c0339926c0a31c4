#pragma once

#include "app/bench/document/signal_id.h"
#include "protocols/device/signal.h"

#include <QHash>

namespace pinbench {

/// A signal with its identity and its place. With a null id it stands for a spare channel.
struct PlacedSignal {
    SignalId id;
    ChannelId place; ///< The channel is empty while the signal has none. The board may be empty then, too.
    Signal signal;
    std::optional<ChannelId> listed; ///< Where the I/O list had it when it was last imported.

    [[nodiscard]] bool hasChannel() const { return !place.channel.isEmpty(); }
    /// Whether it has been built on another channel than the list has.
    [[nodiscard]] bool differsFromList() const
    {
        return listed && !listed->channel.isEmpty() && listed != place;
    }
    [[nodiscard]] SignalRef ref() const { return {id, id.isNull() ? place : ChannelId()}; }
    bool operator==(const PlacedSignal &other) const = default;
};

/// The signals of a workspace. A channel has at most one.
class SignalSet
{
public:
    [[nodiscard]] const QHash<SignalId, PlacedSignal> &all() const { return m_signals; }
    /// Null if there is none. The pointers last until the set changes.
    [[nodiscard]] const PlacedSignal *find(const SignalId &id) const;
    [[nodiscard]] const PlacedSignal *find(const ChannelId &place) const;
    /// The signal on that channel, or else the spare channel itself.
    [[nodiscard]] PlacedSignal on(const ChannelId &place) const;
    /// Nothing for a signal that has been removed.
    [[nodiscard]] std::optional<PlacedSignal> resolve(const SignalRef &ref) const;
    /// In no order, and with those that have no channel yet. An empty key gives those without a board.
    [[nodiscard]] QList<PlacedSignal> ofBoard(const QString &key) const;

    /// Adds the signal, or replaces the one with its id. Another signal on its channel is left without one.
    void put(const PlacedSignal &signal);
    void remove(const SignalId &id);

    bool operator==(const SignalSet &other) const { return m_signals == other.m_signals; }

private:
    QHash<SignalId, PlacedSignal> m_signals;
    QHash<ChannelId, SignalId> m_byChannel;
    QMultiHash<QString, SignalId> m_byBoard;
};

} // namespace pinbench
