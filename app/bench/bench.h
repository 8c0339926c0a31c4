#pragma once

#include "app/bench/addressing/addressing.h"
#include "app/bench/demo_bench.h"
#include "app/bench/traffic/traffic_log.h"
#include "app/bench/workspace/bench_board.h"
#include "protocols/discovery/finder.h"

namespace pinbench {

/// The boards that the user has open, and those that the last scan found.
class Bench : public QObject
{
    Q_OBJECT

public:
    explicit Bench(DeviceOptions options = {});
    ~Bench() override;
    Q_DISABLE_COPY_MOVE(Bench)

    [[nodiscard]] const QList<Device *> &boards() const { return m_boards; }
    /// Returns the board that is open there already, if there is one.
    Device &open(const BoardAddress &address);
    void close(Device &device);
    /// The open board that a scan's answer came from, if any.
    [[nodiscard]] Device *boardFor(const FoundBoard &found) const;

    /// For an open board. It lives as long as the board is open.
    [[nodiscard]] BenchBoard &job(const Device &device) const { return *m_jobs.at(&device); }

    [[nodiscard]] Workspace workspace() const;
    /// Closes every board, and opens the workspace's. After a failure, nothing has changed.
    Result<void> replaceBoards(const Workspace &workspace);

    /// Starts the simulators, unless they run already, and opens them.
    Result<void> startDemo();
    [[nodiscard]] const Simulators &demo() const { return m_demo; }
    [[nodiscard]] ScanTargets demoTargets() const;
    [[nodiscard]] bool isDemo(const Device &device) const;

    Finder &finder() { return m_finder; }
    [[nodiscard]] const QList<FoundBoard> &found() const { return m_finder.boards(); }
    Addressing &addressing() { return m_addressing; }
    TrafficLog &traffic() { return m_traffic; }
    [[nodiscard]] const TrafficLog &traffic() const { return m_traffic; }

signals:
    void opened(pinbench::Device *device);
    /// The device is still whole.
    void closing(pinbench::Device *device);
    void foundChanged();

private:
    Device &add(const BoardAddress &address);
    Result<void> startSimulators();

    TrafficTap m_tap; ///< Unless the options bring one.
    DeviceOptions m_options;
    TrafficLog m_traffic;
    Simulators m_demo;
    QList<Device *> m_boards;
    std::map<const Device *, std::unique_ptr<BenchBoard>> m_jobs;
    Finder m_finder;
    Addressing m_addressing;
    QTimer m_announceSoon;
};

} // namespace pinbench
