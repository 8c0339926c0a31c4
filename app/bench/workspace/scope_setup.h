#pragma once

#include "app/bench/signals/signal_id.h"
#include "protocols/device/history/trigger.h"

#include <QJsonObject>

namespace pinbench {

/// What the Scope page shows.
struct ScopeSetup {
    struct Shown {
        SignalId id;
        bool hidden = false;
        bool rate = false; ///< A counter's rate, in place of its count.

        bool operator==(const Shown &other) const = default;
    };

    QList<Shown> traces;
    double seconds = 30;
    std::optional<SignalId> triggerSignal;
    TriggerRule trigger;

    bool operator==(const ScopeSetup &other) const = default;
};

QJsonObject scopeToJson(const ScopeSetup &scope);
Result<ScopeSetup> scopeFromJson(const QJsonValue &value);

/// As the fields `board` and `channel`.
QJsonObject signalIdToJson(const SignalId &id);
Result<SignalId> signalIdFromJson(const QJsonValue &value);

} // namespace pinbench
