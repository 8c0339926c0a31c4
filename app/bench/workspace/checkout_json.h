#pragma once

#include "app/bench/check/checkout_state.h"

#include <QJsonObject>

namespace pinbench {

QJsonObject checkoutToJson(const CheckoutState &state);
Result<CheckoutState> checkoutFromJson(const QJsonValue &value);

QJsonArray pointsToJson(const QList<PointResult> &points);

} // namespace pinbench
