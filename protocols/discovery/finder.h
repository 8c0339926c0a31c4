#pragma once

#include "protocols/discovery/prober.h"
#include "protocols/discovery/scanner.h"
#include "protocols/network/obstacles.h"

namespace pinbench {

/// A scan and a probe side by side, with one list of what both have found.
class Finder : public QObject
{
    Q_OBJECT

public:
    Finder(BoardTypes types, LinkOptions options);
    ~Finder() override;
    Q_DISABLE_COPY_MOVE(Finder)

    /// Starts afresh. The hosts of `targets` are also probed for the boards that answer no datagram.
    Task<void> find(ScanTargets targets, QList<QHostAddress> probed);
    void cancel();

    /// In the order in which they answered, and sorted once the search is over.
    [[nodiscard]] const QList<FoundBoard> &boards() const { return m_boards; }
    /// For a board that has been given new settings.
    void update(const FoundBoard &before, const FoundBoard &after);
    /// For a board that is known to be there, or to be gone, without a search.
    void add(const FoundBoard &board);
    void forget(const Identity &identity);
    /// After this computer's addresses have changed.
    void judgeSubnetsAgain();
    /// What the last search has shown to stand in the way on this adapter, as it is now.
    [[nodiscard]] QList<Obstacle> obstaclesOn(const Adapter &adapter) const;
    /// All that stands in the way on the adapters of the last search, each sentence once.
    [[nodiscard]] QStringList obstacleTexts() const;

signals:
    void changed();
    void probeAdvanced(qsizetype done, qsizetype total);
    void waiting(const QString &countdown);

private:
    struct Sensed {
        QString adapter;
        NetworkConfig factory;
    };

    /// At a factory address outside the adapter's subnets, only ARP can tell that something is there.
    Task<void> senseAtFactoryAddress(Adapter adapter, NetworkConfig factory);

    BoardTypes m_types;
    Scanner m_scanner;
    Prober m_prober;
    NeighbourCheck m_neighbours;
    QList<FoundBoard> m_boards;
    ScanTargets m_searched;
    bool m_broadcastIsOver = false;
    QList<Sensed> m_sensed;
};

} // namespace pinbench
