#pragma once

#include "app/bench/demo/demo_bench.h"
#include "app/bench/document/document.h"
#include "protocols/discovery/finder.h"

namespace pinbench {

class Bench;
class DemoCabinet;

/// Runs the demo's simulators when they are needed, and marks a bench's boards that are among them.
class Demo : public QObject
{
    Q_OBJECT

public:
    explicit Demo(Bench &bench);
    ~Demo() override;
    Q_DISABLE_COPY_MOVE(Demo)

    /// Adds the demo cabinet to the document as one step, and connects to its boards.
    Result<void> start();
    /// For a workspace that is about to be opened: gives its demo boards the addresses that they have now.
    Result<Workspace> prepare(Workspace workspace);

    /// Empty until they are needed.
    [[nodiscard]] const Simulators &simulators() const;
    [[nodiscard]] ScanTargets targets() const;

private:
    Result<void> startSimulators();
    void addCabinet(Workspace &workspace) const;
    void markBoards(const DocumentChange &change);

    Bench &m_bench;
    std::unique_ptr<DemoCabinet> m_cabinet;
};

} // namespace pinbench
