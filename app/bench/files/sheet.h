#pragma once

#include "protocols/base/result.h"

#include <QStringList>

// Rows of cells as a file has them, before anything is made of them.

namespace pinbench {

constexpr qsizetype mostTableRows = 100'000;
/// With room for titles, headers and comments.
constexpr qsizetype mostSheetRows = 120'000;

struct SheetCell {
    qsizetype position = 0;
    QString text;
    bool beginsOnNextLine = false; ///< A quoted cell whose first line was empty.
};

/// Without its empty cells, of which a spreadsheet may write thousands.
struct SheetRow {
    qsizetype line = 0;
    QList<SheetCell> cells;
    qsizetype width = 0;
    bool hidden = false;

    [[nodiscard]] QString at(qsizetype position) const;
};

struct Sheet {
    QString name;         ///< Of a workbook's sheet.
    QChar separator;      ///< Of a text file.
    QList<SheetRow> rows; ///< None is empty.
    /// Why it ends early. It is reported after what is wrong with the rows before it.
    std::optional<Error> breakOff;
};

/// Trimmed, and without the invisible characters that come along from web pages.
QString cleanedCell(QString cell);
Failure tooManyRows(const QString &path, qsizetype line);

/// Reads no more than `mostRows`.
Sheet parseCsv(QStringView text, QChar separator, const QString &path, qsizetype mostRows);

} // namespace pinbench
