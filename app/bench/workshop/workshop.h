#pragma once

#include "app/bench/addressing/network_tools.h"
#include "app/bench/check/plan_runner.h"
#include "app/bench/demo/demo.h"
#include "app/bench/live/bench.h"
#include "app/bench/live/returning_boards.h"
#include "app/bench/record/record.h"
#include "app/bench/recording/recordings.h"
#include "app/bench/traffic/traffic_log.h"

namespace pinbench {

/// Everything that one window works with, wired together. It has no logic of its own.
class Workshop
{
public:
    explicit Workshop(DeviceOptions options = {});
    ~Workshop();
    Q_DISABLE_COPY_MOVE(Workshop)

    Document &document() { return m_document; }
    [[nodiscard]] const Workspace &workspace() const { return m_document.workspace(); }
    Record &record() { return m_record; }
    Bench &bench() { return m_bench; }
    ReturningBoards &returningBoards() { return m_returningBoards; }
    PlanRunner &planRunner() { return m_planRunner; }
    Recordings &recordings() { return m_recordings; }
    NetworkTools &network() { return m_network; }
    Demo &demo() { return m_demo; }
    TrafficLog &traffic() { return m_traffic; }

private:
    TrafficTap m_tap; ///< Unless the options bring one.
    TrafficLog m_traffic;
    Document m_document;
    // The record hears of each change before the bench, whose listeners may ask it for the sheet.
    Record m_record{m_document};
    Bench m_bench;
    ReturningBoards m_returningBoards{m_bench};
    PlanRunner m_planRunner{m_bench, m_record};
    Recordings m_recordings{m_bench};
    NetworkTools m_network{m_bench};
    Demo m_demo{m_bench};
};

} // namespace pinbench
