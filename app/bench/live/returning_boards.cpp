#include "app/bench/live/returning_boards.h"

#include "app/bench/live/bench.h"

namespace pinbench {
namespace {

bool isSameBoardAgain(const Device &old, const Device &device)
{
    const Recognition found = old.known() ? recognise(*old.known(), *device.known()) : Recognition::Unchecked;
    return old.address().type == device.address().type &&
           (found == Recognition::Same ||
            (found == Recognition::Unchecked && old.address() == device.address()));
}

/// Where a tag has been given to another signal meanwhile, it becomes the start of the label.
void putSignalsBack(Workspace &workspace, const QList<PlacedSignal> &own)
{
    QSet<QString> taken;
    for (const PlacedSignal &placed : workspace.signalSet.all())
        taken.insert(placed.signal.tag.toLower());
    for (const PlacedSignal &original : own) {
        PlacedSignal placed = original;
        if (Signal &signal = placed.signal; !signal.tag.isEmpty() && taken.contains(signal.tag.toLower())) {
            signal.label = signal.caption();
            signal.tag.clear();
        }
        if (workspace.signalSet.find(placed.id) == nullptr)
            workspace.signalSet.put(placed);
    }
}

} // namespace

ReturningBoards::ReturningBoards(Bench &bench) : m_bench(bench)
{
    connect(&bench, &Bench::added, this, [this](Device *device) {
        // A board that is known already has come by an undo, or with its workspace.
        if (device->known() && !device->known()->onlyScanned)
            return;
        // Queued, so that the board's first connection is complete.
        connect(
            device, &Device::described, this,
            [this, added = QPointer(device)] {
                if (added && m_bench.boards().contains(added))
                    takeBackEntry(*added);
            },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    });
}

void ReturningBoards::takeBackEntry(Device &device)
{
    const BenchBoard &entry = m_bench.entry(device);
    const QList<Device *> removed = m_bench.removedBoards();
    const auto old = std::ranges::find_if(removed, [&](const Device *each) {
        const BenchBoard &earlier = m_bench.entry(*each);
        const Workspace &workspace = m_bench.workspace();
        const bool isMissed = !earlier.ownSignals().isEmpty() || workspace.holdsWorkFor(earlier.stored()) ||
                              std::ranges::count(workspace.plans, earlier.key(), &StoredPlan::boardKey) > 0;
        return isMissed && workspace.board(earlier.key()) == nullptr && isSameBoardAgain(*each, device);
    });
    if (old == removed.end() || !entry.ownSignals().isEmpty())
        return;

    const WorkspaceBoard &present = entry.stored();
    WorkspaceBoard board = m_bench.entry(**old).stored();
    std::tie(board.address, board.known, board.disconnected) =
        std::tie(present.address, present.known, present.disconnected);
    board.locked = board.locked || present.locked;
    if (!present.name.isEmpty())
        board.name = present.name;
    const auto exchangeEntries = [board, key = present.key,
                                  own = m_bench.entry(**old).ownSignals()](Workspace &workspace) {
        workspace.boardToChange(key) = board;
        putSignalsBack(workspace, own);
        return Result<void>();
    };
    if (m_bench.document().edit(tr("Bring back the labels of %1").arg(board.title()), exchangeEntries) ==
        Document::Outcome::Made)
        emit returned(&device);
}

} // namespace pinbench
