#pragma once

#include "app/bench/files/table_reader.h"
#include "protocols/discovery/assignment.h"

namespace pinbench {

TableKind addressListKind();
/// These check the list as far as that needs no network.
Result<QList<Assignment>> addressListFrom(Table &table);
/// The same, but a row need not name its board.
Result<QList<Assignment>> openAddressListFrom(Table &table);
Result<QList<Assignment>> readAddressList(const QString &path, const Notify &notify = nullptr);

/// A header and a row for each board. With new addresses typed in, it can be read as an address list.
QList<QStringList> foundTable(const QList<FoundBoard> &boards);

} // namespace pinbench
