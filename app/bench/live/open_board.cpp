#include "app/bench/live/open_board.h"

#include "app/bench/document/board_edits.h"
#include "app/bench/live/bench.h"
#include "app/bench/live/board_identity.h"
#include "protocols/base/text.h"
#include "protocols/discovery/address_change.h"

namespace pinbench {
namespace {

Device *deviceAt(const Bench &bench, const BoardAddress &address)
{
    const auto there = std::ranges::find(bench.boards(), address, &Device::address);
    return there == bench.boards().end() ? nullptr : *there;
}

} // namespace

Device &addBoard(Bench &bench, WorkspaceBoard board)
{
    board.key = newId();
    board.pollInterval = bench.options().device.pollInterval;
    // Adding a board can neither fail nor have to wait.
    std::ignore = bench.document().edit(Tr::tr("Add %1").arg(board.title()), [board](Workspace &workspace) {
        workspace.boards.append(board);
        return Result<void>();
    });
    Device *device = bench.boardWithKey(board.key);
    return device != nullptr ? *device : bench.connectTo(board.key);
}

Device &openBoard(Bench &bench, const BoardAddress &address)
{
    Device *device = deviceAt(bench, address);
    if (device == nullptr)
        return addBoard(bench, {.address = address});
    device->open();
    return *device;
}

Result<Device *> openBoardAs(Bench &bench, const BoardAddress &address, const QString &name)
{
    Document &document = bench.document();
    if (const WorkspaceBoard *awaiting = boardAwaitingAddress(bench.workspace(), name)) {
        TRY(document.edit(Tr::tr("Give %1 its address").arg(awaiting->name),
                          [key = awaiting->key, address](Workspace &workspace) {
                              return giveAddress(workspace, key, address);
                          }));
    } else if (const Device *there = deviceAt(bench, address); there == nullptr) {
        addBoard(bench, {.address = address, .name = name});
    } else if (!name.isEmpty()) {
        TRY(document.editBoard(Tr::tr("Rename %1").arg(there->displayName()), bench.entry(*there).key(),
                               [name](WorkspaceBoard &board) { board.name = name; }));
    }
    return &openBoard(bench, address);
}

Device &openBoard(Bench &bench, const FoundBoard &found)
{
    const KnownBoard scanned{.identity = found.identity, .network = found.settings, .onlyScanned = true};
    Device *device = boardFor(bench, found);
    if (device == nullptr)
        return addBoard(bench, {.address = found.address(), .known = scanned});
    if (!device->known())
        device->expect(scanned);
    const BoardAddress &present = device->address();
    const BoardAddress there =
        (present.ip() == found.ip() ? present : addressAfter(present, found.settings)).via(found.adapter);
    if (!device->isOnline() && !isSameRoute(there, present))
        device->moveTo(there.endpoint);
    device->open();
    return *device;
}

Result<Document::Outcome> removeBoard(Bench &bench, const QString &key)
{
    const Device *device = bench.boardWithKey(key);
    if (device != nullptr)
        bench.entry(*device).giveUpOutputs();
    const QString name = device != nullptr ? device->displayName() : bench.workspace().board(key)->title();
    return bench.document().edit(Tr::tr("Remove %1").arg(name), [key](Workspace &workspace) {
        workspace.removeBoard(key);
        return Result<void>();
    });
}

} // namespace pinbench
