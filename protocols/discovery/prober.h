#pragma once

#include "protocols/device/device.h"

namespace pinbench {

/// Short connections to boards, which can all be ended at once.
class ShortConnections : public QObject
{
    Q_OBJECT

public:
    explicit ShortConnections(LinkOptions options);
    ~ShortConnections() override;
    Q_DISABLE_COPY_MOVE(ShortConnections)

    /// Connected and read, which changes nothing.
    Task<DevicePtr> open(BoardAddress address);
    /// Uses a short time-out: a board on the local network answers at once, or is not there.
    Task<FoundBoard> lookAt(BoardAddress address);
    void cancel();

private:
    Task<DevicePtr> openWith(BoardAddress address, LinkOptions link);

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

    explicit Prober(LinkOptions options) : m_connections(options) {}
    ~Prober() override;
    Q_DISABLE_COPY_MOVE(Prober)

    Task<ProbeResult> probe(QList<BoardAddress> addresses);
    void cancel() { m_connections.cancel(); }

signals:
    void found(const pinbench::FoundBoard &board);
    void advanced(qsizetype done, qsizetype total);

private:
    struct Work;
    Task<void> workOff(Work &work);

    ShortConnections m_connections;
};

/// Each host with each type of board that passes `wanted`.
QList<BoardAddress> addressesToProbe(BoardTypes types, const QList<QHostAddress> &hosts,
                                     const std::function<bool(const BoardType &)> &wanted = nullptr);

} // namespace pinbench
