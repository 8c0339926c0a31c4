#pragma once

#include "protocols/device/known_board.h"

#include <QJsonObject>

namespace pinbench {

QJsonObject knownBoardToJson(const KnownBoard &board);
Result<KnownBoard> knownBoardFromJson(const QJsonValue &value);

} // namespace pinbench
