#pragma once

#include "protocols/device/signal.h"

#include <QJsonObject>

namespace pinbench {

QJsonObject signalToJson(const Signal &signal);
/// By channel.
Result<QHash<QString, Signal>> signalsFromJson(const QJsonObject &channels);

} // namespace pinbench
