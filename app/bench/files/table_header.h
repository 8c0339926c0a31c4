#pragma once

#include "app/bench/files/sheet.h"

#include <QHash>

// What the columns of a table mean.

namespace pinbench {

struct TableColumn {
    enum class Weight {
        Remark, ///< Of two such columns, the first is taken.
        Usual,
        Decisive, ///< A second column that says something else is refused.
        Quantity, ///< The same, and its header may give a unit.
    };

    QString name;
    bool required = false;
    QStringList aliases;  ///< Other headers that mean the same.
    QStringList synonyms; ///< Those that count only where no column has the name or an alias.
    Weight weight = Weight::Usual;
    QString label; ///< For the window.
};

struct TableKind {
    QList<TableColumn> columns;
    /// Whether a cell shows its row to be data. Without this, no row is taken for a comment or a heading.
    std::function<bool(const QString &cell)> isData;
    /// Whether an unknown column looks as if it changed the meaning. `words` are those of its header.
    std::function<bool(const QStringList &words, const QString &cell)> isSuspect;
    /// The column that a title or a heading stands in for, as "All values in mV" does. Empty for most.
    std::function<QString(const QString &remark)> columnInRemark;
};

/// A column of a file.
struct ColumnUse {
    qsizetype position = 0;
    QString header;
    QString name; ///< Empty if it is not used.
    QString unit;
    QString rivalOf;       ///< The name that another column has taken.
    bool mayMatter = true; ///< False once its header, or the user, has said that it does not.
};

/// In lower case, and without accents.
QStringList wordsOf(const QString &text);

class HeaderReader
{
public:
    explicit HeaderReader(const TableKind &kind);

    /// How many different columns a row names.
    [[nodiscard]] qsizetype namesIn(const SheetRow &row) const;
    /// It names two columns or more, and all that are required.
    [[nodiscard]] bool isHeader(const SheetRow &row) const;
    /// One for each cell. Two keep the same name only if nothing decides between them.
    [[nodiscard]] QList<ColumnUse> uses(const SheetRow &row) const;

private:
    enum class Claim { New, Name, Synonym };
    struct Meaning {
        const TableColumn *column = nullptr;
        Claim claim = Claim::Name;
        QString unit;
    };

    [[nodiscard]] Meaning meaningOf(const QString &header) const;
    [[nodiscard]] QList<const TableColumn *> columnsIn(const SheetRow &row) const;

    const TableKind &m_kind;
    QHash<QString, Meaning> m_meanings;
};

/// "Tolerance [V]", "Wert in mV" and "Tolerance %" have one.
QString unitInHeader(const QString &header);

} // namespace pinbench
