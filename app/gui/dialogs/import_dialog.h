#pragma once

#include "app/bench/files/table_reader.h"

#include <QDialog>

class QComboBox;
class QStandardItemModel;

namespace pinbench {

class MessageBar;

/// What the user of a table makes of it, before and after it is accepted.
struct TableImport {
    struct Preview {
        QList<QStringList> rows; ///< A cell for each of `headers`.
        std::function<void()> take;
        QString summary; ///< In place of the count of rows.
    };

    QString title;
    TableKind kind;
    QStringList headers;
    std::function<Result<Preview>(Table &)> understand;
    QList<int> shares; ///< Of the width, for each of `headers`; or none, for equal ones.
};

/// Shows a table's first rows as they are understood, and lets the user say what each column means.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    /// Fails if the file holds no table at all.
    static Result<void> offer(const QString &path, const TableImport &import, QWidget *parent);
    ImportDialog(TableFile file, TableImport import, QWidget *parent);

private:
    QWidget *makeColumns();
    void choose(qsizetype index, int column);
    void refresh();

    TableFile m_file;
    TableImport m_import;
    QList<ColumnUse> m_uses;
    QList<QComboBox *> m_lists;
    QStandardItemModel *m_model;
    MessageBar *m_bar;
    QPushButton *m_take = nullptr;
    std::function<void()> m_taken;
};

} // namespace pinbench
