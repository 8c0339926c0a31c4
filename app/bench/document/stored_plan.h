#pragma once

#include <QStringList>

namespace pinbench {

/// A plan as the window edits it and the workspace keeps it: rows of cells, which need not be right. Where a
/// number could be read two ways, its point marks the decimals.
struct StoredPlan {
    static constexpr qsizetype actionColumn = 0;
    static constexpr qsizetype targetColumn = 1;

    QString id; ///< Ties its runs to it, whatever it is called.
    QString name;
    QString boardKey; ///< Whose channels need no board's name before them. May be empty.
    QList<QStringList> rows;

    bool operator==(const StoredPlan &other) const = default;
};

QStringList planColumns();
/// Such a row is passed over.
bool isBlankRow(const QStringList &cells);

} // namespace pinbench
