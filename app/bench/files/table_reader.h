#pragma once

#include "app/bench/files/table_file.h"
#include "protocols/base/quantity.h"

#include <QMap>

// One reader for every table that people write in spreadsheets. Each row and column is used, or named in a
// notice.

namespace pinbench {

struct TableRow {
    qsizetype line = 0;
    QMap<QString, QString> cells; ///< By column name, trimmed.
    QMap<QString, QString> units; ///< Those that the header gives.

    QStringList columns; ///< All that its header names, also where its own cell is empty.

    [[nodiscard]] QString operator[](const QString &column) const { return cells.value(column); }
    /// Empty also for a dash, or a word for "none".
    [[nodiscard]] QString given(const QString &column) const;
};

struct Table {
    QString path;
    QList<TableRow> rows;
    QChar separator; ///< Null for a workbook.
    DecimalMark mark = DecimalMark::Unknown;
    QStringList notices;

    /// "plan.csv, line 3"
    [[nodiscard]] QString origin(const TableRow &row) const;
};

using Notify = std::function<void(const QString &notice)>;

/// `chosen` takes the place of what the header says. An error names file and line.
Result<Table> interpretTable(const TableFile &file, const TableKind &kind,
                             const std::optional<QList<ColumnUse>> &chosen = {});
Result<Table> readTable(const QString &path, const TableKind &kind);

/// Reads a table, and makes something of it. `convert` may add notices.
template <typename T>
Result<T> readTableAs(const QString &path, const TableKind &kind, Result<T> (*convert)(Table &),
                      const Notify &notify)
{
    TRY_LET(table, readTable(path, kind));
    Result<T> converted = convert(table);
    if (notify)
        std::ranges::for_each(std::as_const(table.notices), notify);
    return converted;
}

} // namespace pinbench
