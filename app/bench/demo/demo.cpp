#include "app/bench/demo/demo.h"

#include "app/bench/demo/demo_cabinet.h"
#include "app/bench/demo/demo_signals.h"
#include "app/bench/document/signal_edits.h"
#include "app/bench/document/signal_names.h"
#include "app/bench/live/bench.h"
#include "app/bench/live/open_board.h"

namespace pinbench {
namespace {

void nameDemoBoard(Workspace &workspace, const QString &key, const DemoBoard &demo)
{
    workspace.boardToChange(key).name = demo.name;
    workspace.boardToChange(key).fitting = demo.fitting;
    for (const auto &[channel, original] : demo.channels) {
        Signal signal = original;
        // The user may have given the tag to a signal of their own.
        if (const Result<NamedSignal> owner = findSignal(workspace, signal.tag);
            owner && owner->place != ChannelId{key, channel}) {
            signal.label = signal.caption();
            signal.tag.clear();
        }
        setSignal(workspace, {.spare = {key, channel}}, signal);
    }
}

} // namespace

Demo::Demo(Bench &bench) : m_bench(bench)
{
    connect(&bench.document(), &Document::changed, this, &Demo::markBoards);
}

Demo::~Demo() = default;

const Simulators &Demo::simulators() const
{
    static const Simulators none;
    return m_cabinet ? m_cabinet->simulators() : none;
}

ScanTargets Demo::targets() const
{
    ScanTargets targets;
    for (const std::unique_ptr<Simulator> &simulator : simulators())
        targets.hosts.append(simulator->address().ip());
    return targets;
}

Result<void> Demo::startSimulators()
{
    if (!m_cabinet) {
        TRY_LET(simulators, startDemoBench(DemoSize::WithMapped));
        m_cabinet = std::make_unique<DemoCabinet>(std::move(simulators));
    }
    return {};
}

Result<Workspace> Demo::prepare(Workspace workspace)
{
    for (WorkspaceBoard &board : workspace.boards) {
        if (!board.demo || !board.address)
            continue;
        TRY(startSimulators());
        for (const std::unique_ptr<Simulator> &simulator : simulators()) {
            if (simulator->address().type == board.address->type)
                board.address = simulator->address();
        }
    }
    return workspace;
}

Result<void> Demo::start()
{
    TRY(startSimulators());
    TRY(m_bench.document().edit(tr("Open the demo bench"), [this](Workspace &workspace) {
        addCabinet(workspace);
        return Result<void>();
    }));
    for (const std::unique_ptr<Simulator> &simulator : simulators())
        openBoard(m_bench, simulator->address());
    return {};
}

void Demo::addCabinet(Workspace &workspace) const
{
    if (workspace.boards.isEmpty() && workspace.project == Project())
        workspace.project = demoProject();
    for (const std::unique_ptr<Simulator> &simulator : simulators()) {
        const BoardAddress address = simulator->address();
        const auto there =
            std::ranges::find(workspace.boards, std::optional(address), &WorkspaceBoard::address);
        const WorkspaceBoard board = there != workspace.boards.end()
                                         ? *there
                                         : workspace.boards.emplaceBack(WorkspaceBoard{
                                               .key = newId(),
                                               .address = address,
                                               .demo = true,
                                               .pollInterval = m_bench.options().device.pollInterval});
        if (board.name.isEmpty())
            nameDemoBoard(workspace, board.key, demoBoard(*address.type));
    }
    if (workspace.plans.isEmpty())
        workspace.plans = {demoPlan()};
    const QStringList tags = workspace.scope.traces.isEmpty() ? demoScopeTags() : QStringList();
    for (const QString &tag : tags) {
        if (const Result<NamedSignal> named = findSignal(workspace, tag))
            workspace.scope.traces.append({named->ref()});
    }
}

void Demo::markBoards(const DocumentChange &change)
{
    if (!m_cabinet)
        return;
    for (const QString &key : change.boards) {
        m_bench.document().noteOnBoard(key, [this](WorkspaceBoard &board) {
            board.demo = std::ranges::any_of(simulators(), [&board](const auto &simulator) {
                return simulator->address() == board.address;
            });
        });
    }
}

} // namespace pinbench
