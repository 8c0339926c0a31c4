#pragma once

#include <QHashFunctions>
#include <QString>

namespace pinbench {

/// Names a signal for good: it stays the same when the signal is renamed, moved or scaled anew.
struct SignalId {
    QString text;

    [[nodiscard]] bool isNull() const { return text.isEmpty(); }
    bool operator==(const SignalId &other) const = default;
};

/// Names a channel or a setting of a workspace, and stays true when its board is renamed, moved or replaced.
struct ChannelId {
    QString boardKey;
    QString channel;

    bool operator==(const ChannelId &other) const = default;
};

/// A signal wherever it goes, or else a spare channel.
struct SignalRef {
    SignalId id;     ///< Null for a spare channel.
    ChannelId spare; ///< Empty for a signal.

    bool operator==(const SignalRef &other) const = default;
};

inline size_t qHash(const SignalId &id, size_t seed = 0)
{
    return qHash(id.text, seed);
}

inline size_t qHash(const ChannelId &id, size_t seed = 0)
{
    return qHashMulti(seed, id.boardKey, id.channel);
}

inline size_t qHash(const SignalRef &ref, size_t seed = 0)
{
    return qHashMulti(seed, ref.id, ref.spare);
}

} // namespace pinbench
