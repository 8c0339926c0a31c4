#pragma once

#include "app/bench/addressing.h"
#include "app/bench/demo_bench.h"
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

    /// Starts the simulators, unless they run already, and opens them.
    Result<void> startDemo();
    [[nodiscard]] const Simulators &demo() const { return m_demo; }
    [[nodiscard]] Reach demoReach() const;

    Finder &finder() { return m_finder; }
    [[nodiscard]] const QList<FoundBoard> &found() const { return m_finder.boards(); }
    Addressing &addressing() { return m_addressing; }

signals:
    void opened(pinbench::Device *device);
    /// The device is still whole.
    void closing(pinbench::Device *device);
    void foundChanged();

private:
    DeviceOptions m_options;
    Simulators m_demo;
    QList<Device *> m_boards;
    Finder m_finder;
    Addressing m_addressing;
    QTimer m_announceSoon;
};

} // namespace pinbench
