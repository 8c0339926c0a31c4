#pragma once

#include "protocols/discovery/broadcaster.h"

namespace pinbench {

using BoardTest = std::function<bool(const FoundBoard &)>;

/// Finds boards by UDP.
class Scanner : public QObject
{
    Q_OBJECT

public:
    explicit Scanner(BoardTypes types, TrafficTap *tap = nullptr);
    ~Scanner() override;
    Q_DISABLE_COPY_MOVE(Scanner)

    /// Asks for every type of board together, several times against loss, for 1.5 s. One scan runs at a time.
    /// Neighbours that have not answered by half-time are asked directly, which gets past a firewall.
    /// With `wanted`, the scan ends as soon as a board satisfies it.
    Task<QList<FoundBoard>> scan(ScanTargets targets, BoardTest wanted = nullptr);
    /// Ends a running scan with Cancelled.
    void cancel() { m_broadcaster.cancel(); }

signals:
    /// A board is new, or has something new to say.
    void found(const pinbench::FoundBoard &board);

private:
    void askSilentNeighbours();
    void hear(Heard way, const QNetworkDatagram &datagram);
    void add(FoundBoard answer, const QNetworkDatagram &datagram);

    BoardTypes m_types;
    Broadcaster m_broadcaster;
    Broadcaster m_direct; ///< With a port of its own, so that its answers can be told apart.
    ScanTargets m_targets;
    QList<Adapter> m_adapters;
    QList<FoundBoard> m_found;
};

/// Adds a board to a list, or merges it into its entry there.
FoundBoard &mergeInto(QList<FoundBoard> &boards, const FoundBoard &board);
void sortByAddress(QList<FoundBoard> &boards);
/// What stands in the way of using a board: another subnet, a shared address, no DHCP lease, a lock.
QStringList troublesOf(const FoundBoard &board, const QList<FoundBoard> &all);
/// Those, and whether it is simulated.
QStringList remarksOn(const FoundBoard &board, const QList<FoundBoard> &all);
/// Whether a connection to it would fail, or might reach another board.
bool needsNewAddress(const FoundBoard &board, const QList<FoundBoard> &all);

} // namespace pinbench
