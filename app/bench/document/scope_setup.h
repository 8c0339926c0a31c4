#pragma once

#include "app/bench/document/signal_id.h"
#include "protocols/device/history/trigger.h"

#include <QJsonObject>

namespace pinbench {

/// What the Scope page shows.
struct ScopeSetup {
    struct Shown {
        SignalRef signal;
        bool hidden = false;
        bool rate = false; ///< A counter's rate, in place of its count.

        bool operator==(const Shown &other) const = default;
    };

    QList<Shown> traces;
    double seconds = 30;
    std::optional<SignalRef> triggerSignal;
    TriggerRule trigger;

    bool operator==(const ScopeSetup &other) const = default;
};

QJsonObject scopeToJson(const ScopeSetup &scope);
Result<ScopeSetup> scopeFromJson(const QJsonValue &value);

/// As the fields `board` and `channel`.
QJsonObject channelIdToJson(const ChannelId &id);
Result<ChannelId> channelIdFromJson(const QJsonValue &value);

} // namespace pinbench
