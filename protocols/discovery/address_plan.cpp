#include "protocols/discovery/address_plan.h"

#include "protocols/base/text.h"
#include "protocols/discovery/plan_rules.h"
#include "protocols/i2c/i2c_bus.h"

namespace pinbench {
namespace {

constexpr int scansForMissing = 2;

/// Whether a scan is what has to find the step's board.
bool needsScan(const AddressStep &step)
{
    return !step.asked.direct || (!step.connection && step.board.type->discovery && step.board.hasAddress());
}

const FoundBoard *findIn(const QList<FoundBoard> &boards, const AddressStep &step)
{
    const Assignment &asked = step.asked;
    const auto found = std::ranges::find_if(boards, [&](const FoundBoard &board) {
        if (asked.direct && (board.type != asked.direct->type || board.ip() != step.board.ip() ||
                             !board.identity.mayBe(step.board.identity)))
            return false;
        return !asked.mac || board.identity.mac == asked.mac;
    });
    return found == boards.end() ? nullptr : &*found;
}

} // namespace

AddressPlanner::AddressPlanner(BoardTypes types, LinkOptions options)
    : m_types(types), m_connections(options), m_scanner(types, options.tap), m_prober(options),
      m_broadcaster(options.tap)
{
}

AddressPlanner::~AddressPlanner()
{
    cancel();
}

void AddressPlanner::cancel()
{
    m_connections.cancel();
    m_scanner.cancel();
    m_prober.cancel();
    m_broadcaster.cancel();
}

Task<void> AddressPlanner::connectDirectly(AddressStep &step)
{
    const BoardAddress &address = *step.asked.direct;
    step.board = {.type = address.type, .settings = {.network = {.ip = address.ip()}}};
    // Where only datagrams can do the job, a connection is needed just to resolve a name.
    if (!address.type->addressing.byConnection && !address.ip().isNull())
        co_return {};
    emit progressed(tr("Connecting to %1…").arg(address.hostAndPort()));
    const Result<DevicePtr> device = co_await m_connections.open(address);
    if (!device && device.error().kind == ErrorKind::Cancelled)
        co_return Failure(device.error());
    if (!device) {
        step.problem = device.error();
        co_return {};
    }
    step.board = foundFrom(**device);
    if (const I2cBus *bus = (*device)->driver().i2c(); bus != nullptr && !bus->busWarning().isEmpty())
        step.warnings.append(bus->busWarning());
    if (address.type->addressing.byConnection) {
        step.found = true;
        step.connection = address;
    }
    if (step.asked.mac && step.board.identity.mac && step.asked.mac != step.board.identity.mac)
        step.problem = Error{
            ErrorKind::Refused,
            tr("The board at %1 is not %2 any more.").arg(address.hostAndPort(), step.asked.mac->toString())};
    co_return {};
}

Task<QList<FoundBoard>> AddressPlanner::scanFor(const QList<AddressStep> &steps, ScanTargets targets)
{
    // Boards that are named by their address are asked alone.
    if (std::ranges::all_of(steps, [](const AddressStep &step) { return step.asked.direct.has_value(); }))
        targets = {};
    for (const AddressStep &step : steps) {
        if (step.asked.direct && needsScan(step) && !step.problem)
            targets.hosts.append(step.board.ip());
    }
    QList<FoundBoard> boards;
    const auto missing = [&](const AddressStep &step) {
        return needsScan(step) && !step.problem && findIn(boards, step) == nullptr;
    };
    for (int scan = 0; scan < scansForMissing && std::ranges::any_of(steps, missing); ++scan) {
        emit progressed(tr("Looking at what is on the network…"));
        CO_LET(heard, co_await m_scanner.scan(targets));
        for (const FoundBoard &board : std::as_const(heard))
            mergeInto(boards, board);
    }
    co_return boards;
}

Task<void> AddressPlanner::inspect(AddressStep &step)
{
    if (!step.found || step.connection || step.board.type->discovery->inspect == nullptr)
        co_return {};
    RepeatingDatagrams datagrams(m_broadcaster, step.targets, *step.board.type->discovery);
    CO_LET(board, co_await step.board.type->discovery->inspect(datagrams, step.board));
    step.board = board;
    co_return {};
}

Task<AddressPlan> AddressPlanner::prepare(QList<Assignment> assignments, ScanTargets targets)
{
    CO_TRY(checkAssignments(assignments));
    AddressPlan plan;
    QList<QHostAddress> newAddresses;
    for (const Assignment &asked : std::as_const(assignments)) {
        // Refuse what is wrong before connecting anywhere. Whether a board is on loopback may not be known
        // yet, so that check is repeated once it has been found.
        const bool placed = asked.direct && !asked.direct->ip().isNull();
        CO_TRY(checkAgainstComputer(asked, !placed || asked.direct->ip().isLoopback()));
        if (asked.type != nullptr)
            CO_TRY(checkAgainstType(asked, *asked.type));
        plan.steps.append({.asked = asked});
        newAddresses.append(asked.settings.network.ip);
    }
    for (AddressStep &step : plan.steps) {
        if (step.asked.direct)
            CO_TRY(co_await connectDirectly(step));
    }

    CO_LET(known, co_await scanFor(plan.steps, targets));
    QList<BoardAddress> probed = addressesToProbe(m_types, newAddresses);
    for (AddressStep &step : plan.steps) {
        if (needsScan(step) && !step.problem)
            chooseRoute(step, findIn(known, step), targets, m_types);
        CO_TRY(co_await inspect(step));
        if (step.found)
            mergeInto(known, step.board);
        // A neighbour on the same unusual port would be missed otherwise.
        if (step.asked.direct && !probed.contains(step.asked.direct->movedTo(step.asked.settings.network.ip)))
            probed.append(step.asked.direct->movedTo(step.asked.settings.network.ip));
    }

    emit progressed(tr("Checking that the new addresses are free…"));
    CO_LET(occupants, co_await m_prober.probe(probed));
    for (const FoundBoard &board : std::as_const(occupants.boards))
        mergeInto(known, board);
    CO_TRY(completePlan(plan, known, occupants.alive));
    co_return plan;
}

} // namespace pinbench
