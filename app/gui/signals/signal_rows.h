#pragma once

#include "app/bench/live/signal_catalog.h"
#include "app/gui/grid/grid_model.h"

namespace pinbench {

class Record;

struct SignalFilter {
    enum class Kind { All, DigitalInputs, DigitalOutputs, AnalogInputs, AnalogOutputs, Counters, Problems };

    QString text;
    QString boardKey; ///< Empty for all.
    Kind kind = Kind::All;
    bool spares = false; ///< Also channels that the user has said nothing about.
    bool movingOnly = false;
};

/// The rows of the Signals page. Their values are read from the boards each time that they are asked for.
class SignalRows : public GridModel
{
    Q_OBJECT

public:
    enum Column { Tag, Label, Board, Channel, Terminal, Present, Trend, Scaling, Tried };

    SignalRows(const Bench &bench, const Record &record, QObject *parent);

    /// Null for a row that there is not.
    [[nodiscard]] CatalogEntryPtr entryAt(int row) const { return m_rows.value(row); }
    /// -1 if it is not shown.
    [[nodiscard]] int rowOf(const PlacedSignal &signal) const;
    [[nodiscard]] static QString text(const CatalogEntry &entry, Column column);
    /// Why its value is not to be trusted. Mostly empty.
    [[nodiscard]] static QString problemOf(const CatalogEntry &entry);

    void setFilter(const SignalFilter &filter);
    [[nodiscard]] const SignalFilter &filter() const { return m_filter; }
    /// Adds the rows that have come to pass the filter, and leaves every other where it is.
    void admitNewRows();
    /// Applies the filter and the order afresh.
    void rearrange();

    Result<void> put(const QString &what, const QList<CellEdit> &cells) override;
    [[nodiscard]] bool takesText(int column) const override;
    [[nodiscard]] bool countsUp(int column) const override { return column != Scaling; }
    [[nodiscard]] Result<QList<int>> columnsFor(const QModelIndex &start,
                                                const QList<QStringList> &block) const override;
    [[nodiscard]] std::optional<RowFault> faultOf(int row) const override;

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    /// A value is written to the board, and is no edit of the document.
    void valueTyped(pinbench::Device *device, const QString &channel, const QString &text);

protected:
    [[nodiscard]] QString nameOfTyping(const QModelIndex &cell, const QString &typed) const override;
    [[nodiscard]] qsizetype size() const override { return m_rows.size(); }

private:
    [[nodiscard]] QList<CatalogEntryPtr> passingRows();
    [[nodiscard]] QString toolTip(const CatalogEntry &entry, Column column) const;
    /// After a paste that has moved signals among the rows, each tag stands where it was pasted.
    void keepChannelOrder(const QList<CatalogEntryPtr> &before);
    void setRows(const QList<CatalogEntryPtr> &rows);

    const Bench &m_bench;
    const Record &m_record;
    SignalFilter m_filter;
    std::optional<Column> m_sortColumn;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    std::optional<QList<CatalogEntryPtr>> m_sorted;
    QList<CatalogEntryPtr> m_rows;
};

/// The field of a signal that a column shows, if it is one of its three texts.
QString Signal::*textFieldOf(int column);

} // namespace pinbench
