#pragma once

#include "app/bench/files/table_reader.h"
#include "protocols/device/fitting/register_map.h"

namespace pinbench {

TableKind mapKind();
Result<RegisterMap> registerMapFrom(Table &table);
Result<RegisterMap> readMap(const QString &path, const Notify &notify = nullptr);
/// A header and a row a channel.
QList<QStringList> mapTable(const RegisterMap &map);

} // namespace pinbench
