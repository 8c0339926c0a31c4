#pragma once

#include "protocols/device/device.h"
#include "widgets/analog/trace_item.h"
#include "widgets/controls/table_model.h"

namespace pinbench {

/// A row for each analog input: how it is drawn, its value, and figures for the stretch that the chart shows.
class ChannelModel : public TableModel
{
    Q_OBJECT

public:
    enum Column { Name, Label, Present, Raw, AtCursor, Minimum, Maximum, Mean, Scale, Offset, Unit, Note };

    explicit ChannelModel(Device &device, QObject *parent = nullptr);

    [[nodiscard]] const QList<Channel> &channels() const { return m_channels; }
    /// With those of the units that a channel had before, as far as they are in view.
    [[nodiscard]] QList<Trace> traces() const;
    void refresh(const ChartRange &range, std::optional<double> cursorTime);

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void visibilityChanged();
    void refused(const pinbench::Error &error);

protected:
    [[nodiscard]] qsizetype size() const override { return m_channels.size(); }

private:
    [[nodiscard]] Trace presentTrace(int row, qsizetype column) const;
    /// Of the same channel in another unit, newest last.
    [[nodiscard]] QList<const History::Track *> earlierTracksInView(int row) const;
    [[nodiscard]] QString noteOn(int row) const;
    [[nodiscard]] QString text(int row, Column column) const;
    [[nodiscard]] std::optional<double> figure(int row, Column column) const;
    Result<void> edit(int row, Column column, const QString &text);

    Device &m_device;
    const SampleStore &m_store;
    QList<Channel> m_channels;
    QList<bool> m_visible;
    ChartRange m_range;
    std::optional<double> m_cursorTime;
};

} // namespace pinbench
