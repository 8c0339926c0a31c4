#pragma once

#include "app/bench/signals/signal_catalog.h"
#include "widgets/controls/table_model.h"

namespace pinbench {

class Checkout;

struct SignalFilter {
    enum class Kind { All, DigitalInputs, DigitalOutputs, AnalogInputs, AnalogOutputs, Counters, Problems };

    QString text;
    QString boardKey; ///< Empty for all.
    Kind kind = Kind::All;
    bool spares = false; ///< Also channels that the user has said nothing about.
    bool movingOnly = false;
};

/// The rows of the Signals page. What they say is read from the boards each time that it is asked for.
class SignalRows : public TableModel
{
    Q_OBJECT

public:
    enum Column { Tag, Label, Board, Channel, Terminal, Present, Trend, Scaling, Tried };

    SignalRows(const SignalCatalog &catalog, const Checkout &checkout, QObject *parent);

    /// Null for a row that there is not, or whose board has just gone.
    [[nodiscard]] CatalogEntryPtr entryAt(int row) const;
    /// -1 if it is not shown.
    [[nodiscard]] int rowOf(const SignalId &id) const;
    [[nodiscard]] static QString text(const CatalogEntry &entry, Column column);
    /// Why its value is not to be trusted. Mostly empty.
    [[nodiscard]] static QString problemOf(const CatalogEntry &entry);

    void setFilter(const SignalFilter &filter);
    [[nodiscard]] const SignalFilter &filter() const { return m_filter; }
    /// Adds the rows that have come to pass the filter, and leaves every other where it is.
    void admitNewRows();
    /// Applies the filter and the order afresh.
    void rearrange();

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    void typed(int row, pinbench::SignalRows::Column column, const QString &text);

protected:
    [[nodiscard]] qsizetype size() const override { return m_rows.size(); }

private:
    [[nodiscard]] QList<CatalogEntryPtr> passingRows();
    [[nodiscard]] QString toolTip(const CatalogEntry &entry, Column column) const;
    void setRows(const QList<CatalogEntryPtr> &rows);

    const SignalCatalog &m_catalog;
    const Checkout &m_checkout;
    SignalFilter m_filter;
    std::optional<Column> m_sortColumn;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    std::optional<QList<CatalogEntryPtr>> m_sorted;
    QList<CatalogEntryPtr> m_rows;
};

/// The field of a signal that a column shows, if it is one of its three texts.
QString Signal::*textFieldOf(int column);

} // namespace pinbench
