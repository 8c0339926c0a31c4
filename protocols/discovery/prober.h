#pragma once

#include "protocols/device/device.h"
#include "protocols/discovery/scan_targets.h"
#include "protocols/network/neighbours.h"

namespace pinbench {

/// Short connections to boards, which can all be ended at once.
class ShortConnections : public QObject
{
    Q_OBJECT

public:
    explicit ShortConnections(LinkOptions options);
    ~ShortConnections() override;
    Q_DISABLE_COPY_MOVE(ShortConnections)

    /// What to do when nothing answers, and the system still remembers an earlier device at that address.
    enum class OldEntry { GiveUp, Outwait };

    /// Connected and read, which changes nothing. At a factory address, an old entry is outwaited.
    Task<DevicePtr> open(BoardAddress address, Identity expected);
    /// Uses a short time-out: a board on the local network answers at once, or is not there.
    Task<FoundBoard> lookAt(BoardAddress address, Identity expected, OldEntry oldEntry = OldEntry::GiveUp);
    /// Ends once the system would reach whoever is at that address now. Returns whether that took a wait.
    Task<bool> outwaitOldEntry(BoardAddress address, QElapsedTimer since);
    void cancel();

signals:
    void waiting(const QString &countdown);

private:
    Task<DevicePtr> openOnce(BoardAddress address, LinkOptions link, Identity expected);
    Task<DevicePtr> openWith(BoardAddress address, LinkOptions link, Identity expected, OldEntry oldEntry);

    NeighbourCheck m_neighbours;
    LinkOptions m_options;
};

/// An online device, as a scan would list it.
FoundBoard foundFrom(const Device &device);

struct ProbeResult {
    QList<FoundBoard> boards;
    /// Hosts that gave any sign of life, if only by refusing a connection.
    QList<QHostAddress> alive;
};

/// Finds boards by connecting to them, with read-only requests.
class Prober : public QObject
{
    Q_OBJECT

public:
    static constexpr int mostConnections = 100;

    explicit Prober(LinkOptions options);
    ~Prober() override;
    Q_DISABLE_COPY_MOVE(Prober)

    Task<ProbeResult> probe(QList<BoardAddress> addresses);
    void cancel() { m_connections.cancel(); }

signals:
    void found(const pinbench::FoundBoard &board);
    void advanced(qsizetype done, qsizetype total);
    void waiting(const QString &countdown);

private:
    struct Work;
    Task<void> workOff(Work &work);

    ShortConnections m_connections;
};

/// Each host with each type of board that passes `wanted`, on each way that `targets` has to it.
QList<BoardAddress> addressesToProbe(BoardTypes types, const QList<QHostAddress> &hosts,
                                     const ScanTargets &targets,
                                     const std::function<bool(const BoardType &)> &wanted = nullptr);

} // namespace pinbench
