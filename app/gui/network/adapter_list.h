#pragma once

#include "app/bench/addressing/network_tools.h"

#include <QScrollArea>

namespace pinbench {

class TargetPicker;

/// A row an adapter: its link, its addresses, and what stands in the way, with a button that mends it.
class AdapterList : public QScrollArea
{
    Q_OBJECT

public:
    AdapterList(NetworkTools &network, TargetPicker &targets);

    void refresh();

signals:
    void scanRequested();
    void probeRequested(const QString &subnet);
    /// With no subnet, the user chooses.
    void addressRequested(const QString &adapter, const QList<pinbench::NetworkConfig> &subnets);

protected:
    void showEvent(QShowEvent *event) override;

private:
    struct Row {
        Adapter adapter;
        QList<Obstacle> obstacles;
        QList<NetworkConfig> temporary;
        bool chosen = false;

        bool operator==(const Row &other) const = default;
    };

    [[nodiscard]] QList<Row> readRows() const;
    QWidget *makeRow(const Row &row);
    QWidget *makeMend(const Row &row, const Obstacle &obstacle);
    void takeAway(const Row &row);

    NetworkTools &m_network;
    TargetPicker &m_targets;
    std::optional<QList<Row>> m_rows;
};

} // namespace pinbench
