#pragma once

#include <QHashFunctions>
#include <QString>

namespace pinbench {

/// Names a channel or a setting of a workspace, and stays true when its board is renamed, moved or replaced.
struct SignalId {
    QString boardKey;
    QString channel;

    bool operator==(const SignalId &other) const = default;
};

inline size_t qHash(const SignalId &id, size_t seed = 0)
{
    return qHashMulti(seed, id.boardKey, id.channel);
}

} // namespace pinbench
