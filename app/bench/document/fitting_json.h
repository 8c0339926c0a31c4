#pragma once

#include "protocols/device/fitting/fitting.h"

#include <QJsonObject>

namespace pinbench {

/// As the fields "chips" and "map" of a board's object.
void insertFitting(QJsonObject &board, const Fitting &fitting);
Result<Fitting> fittingFromJson(const QJsonValue &board);

} // namespace pinbench
