#pragma once

#include "app/bench/document/workspace.h"

#include <QJsonObject>

namespace pinbench {

QJsonObject workspaceToJson(const Workspace &workspace);
/// Takes every released version.
Result<Workspace> workspaceFromJson(const QJsonObject &object);

} // namespace pinbench
