#pragma once

#include "app/bench/document/workspace.h"
#include <QJsonObject>

namespace pinbench {

/// The results, plans and runs of a workspace.
QJsonObject checkoutToJson(const Workspace &workspace);
Result<void> checkoutFromJson(const QJsonValue &value, Workspace &workspace);

QJsonArray pointsToJson(const QList<PointResult> &points);

} // namespace pinbench
