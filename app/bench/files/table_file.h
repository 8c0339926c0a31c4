#pragma once

#include "app/bench/files/table_header.h"

namespace pinbench {

/// The sheet of a file that holds the table, and where that begins.
struct TableFile {
    QString path;
    Sheet sheet;          ///< It has a row.
    qsizetype header = 0; ///< Among the rows. If none names a column, the one that looks most like a header.
    QStringList otherSheets;   ///< The names of those that are not empty.
    bool mayBeGarbled = false; ///< It is no Unicode, and does not read like a western language either.

    [[nodiscard]] const SheetRow &headerRow() const { return sheet.rows.at(header); }
};

/// Takes .xlsx, .ods, and text in any encoding that decodeText() does, with commas, semicolons or tabs.
Result<TableFile> parseTableFile(const QByteArray &content, const QString &path, const TableKind &kind);
Result<TableFile> readTableFile(const QString &path, const TableKind &kind);

Failure noHeader(const QString &path, const TableKind &kind);

} // namespace pinbench
