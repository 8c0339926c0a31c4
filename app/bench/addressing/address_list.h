#pragma once

#include "protocols/discovery/assignment.h"

namespace pinbench {

/// Reads an address list, and checks it as far as that needs no network.
Result<QList<Assignment>> readAddressList(const QString &path);

/// A header and a row for each board. With new addresses typed in, it can be read as an address list.
QList<QStringList> foundTable(const QList<FoundBoard> &boards);

} // namespace pinbench
