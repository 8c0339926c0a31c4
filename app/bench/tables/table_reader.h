#pragma once

#include "protocols/base/result.h"

#include <QMap>
#include <QStringList>

// One reader for every table that people write in spreadsheets.

namespace pinbench {

struct TableColumn {
    QString name;
    bool required = false;
    QStringList aliases; ///< Other headers that mean the same.
};

struct TableRow {
    qsizetype line = 0;
    QMap<QString, QString> cells; ///< By column name, trimmed.

    [[nodiscard]] QString operator[](const QString &column) const { return cells.value(column); }
};

constexpr qsizetype mostTableRows = 100'000;

/// Takes any encoding that decodeText() does; comma, semicolon or tab; quoted cells; headers in any case and
/// order; a title above them; empty rows; and columns that it does not know. An error names file and line.
Result<QList<TableRow>> parseTable(const QByteArray &content, const QString &path,
                                   const QList<TableColumn> &columns);
Result<QList<TableRow>> readTable(const QString &path, const QList<TableColumn> &columns);

/// A number with a decimal point or comma. Refuses one whose mark may be grouping thousands.
Result<double> parseTableNumber(const QString &cell);

} // namespace pinbench
