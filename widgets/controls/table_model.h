#pragma once

#include <QAbstractTableModel>

namespace pinbench {

/// A flat table with fixed headings.
class TableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    TableModel(QStringList headings, QObject *parent)
        : QAbstractTableModel(parent), m_headings(std::move(headings))
    {
    }

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const final
    {
        return parent.isValid() ? 0 : static_cast<int>(size());
    }
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const final
    {
        return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section)
                                                                        : QVariant();
    }

protected:
    [[nodiscard]] virtual qsizetype size() const = 0;

private:
    QStringList m_headings;
};

} // namespace pinbench
