#pragma once

#include "app/bench/document/signal_set.h"

#include <QJsonObject>

namespace pinbench {

/// Without its place, which follows from where in the file it stands.
QJsonObject signalToJson(const PlacedSignal &placed);
/// Before version 3 a signal has no id, and gets a null one.
Result<PlacedSignal> signalFromJson(const QJsonValue &value, const ChannelId &place);

} // namespace pinbench
