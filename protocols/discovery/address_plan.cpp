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
                             !board.identity.mayBe(step.board.identity) ||
                             !mayBeSameAdapter(board.adapter, step.board.adapter)))
            return false;
        return !asked.mac || board.identity.mac == asked.mac;
    });
    return found == boards.end() ? nullptr : &*found;
}

/// A warning if the address may mean two boards.
QStringList ambiguityOf(const BoardAddress &address)
{
    if (!address.endpoint.adapter.isEmpty())
        return {};
    const std::optional<Adapter> taken = wireOf(address.ip(), QString());
    const QList<Adapter> adapters = taken ? allAdapters() : QList<Adapter>();
    for (const Adapter &other : adapters) {
        if (other.index != taken->index && other.hasLink() && other.reaches(address.ip()))
            return {Tr::tr("This is the board at %1 on %2. If you mean the one on %3, choose that adapter.")
                        .arg(address.endpoint.host, taken->name, other.name)};
    }
    return {};
}

} // namespace

AddressPlanner::AddressPlanner(BoardTypes types, LinkOptions options)
    : m_types(types), m_connections(options), m_scanner(types, options.tap), m_prober(options),
      m_broadcaster(options.tap)
{
    connect(&m_connections, &ShortConnections::waiting, this, &AddressPlanner::waiting);
    connect(&m_neighbours, &NeighbourCheck::waiting, this, &AddressPlanner::waiting);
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
    m_neighbours.cancel();
}

Task<void> AddressPlanner::connectDirectly(AddressStep &step)
{
    const BoardAddress &address = *step.asked.direct;
    step.board = {.type = address.type,
                  .settings = {.network = {.ip = address.ip()}},
                  .adapter = address.endpoint.adapter};
    step.warnings += ambiguityOf(address);
    // Where only datagrams can do the job, a connection is needed just to resolve a name.
    if (!address.type->addressing.byConnection && !address.ip().isNull())
        co_return {};
    emit progressed(tr("Connecting to %1…").arg(address.hostAndPort()));
    const Identity anyBoard;
    const Result<DevicePtr> device = co_await m_connections.open(address, anyBoard);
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
    // Boards that are named by their address are asked alone, each on its own adapter.
    QMap<QString, ScanTargets> scans;
    if (!std::ranges::all_of(steps, [](const AddressStep &step) { return step.asked.direct.has_value(); }))
        scans.insert(targets.via, targets);
    for (const AddressStep &step : steps) {
        if (step.asked.direct && needsScan(step) && !step.problem) {
            scans[step.board.adapter].via = step.board.adapter;
            scans[step.board.adapter].hosts.append(step.board.ip());
        }
    }
    QList<FoundBoard> boards;
    const auto missing = [&](const AddressStep &step) {
        return needsScan(step) && !step.problem && findIn(boards, step) == nullptr;
    };
    for (int scan = 0; scan < scansForMissing && std::ranges::any_of(steps, missing); ++scan) {
        emit progressed(tr("Looking at what is on the network…"));
        for (const ScanTargets &each : std::as_const(scans)) {
            CO_LET(heard, co_await m_scanner.scan(each));
            for (const FoundBoard &board : std::as_const(heard))
                mergeInto(boards, board);
        }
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

Task<void> AddressPlanner::findOccupant(AddressStep &step, ScanTargets targets, bool alive,
                                        QElapsedTimer since)
{
    const QHostAddress ip = step.asked.settings.network.ip;
    const std::optional<Adapter> wire =
        wireOf(ip, step.board.adapter.isEmpty() ? targets.waysTo(ip).constFirst() : step.board.adapter);
    if (!wire)
        co_return {};
    // A refused connection does not count as an answer in the table, though it is one.
    if (const std::optional<Neighbour> entry = rememberedNeighbour(ip, *wire); alive && entry) {
        step.occupant = entry->mac;
    } else {
        CO_LET(answering, co_await m_neighbours.whoAnswers(ip, *wire, since));
        step.occupant = answering;
    }
    const std::optional<Neighbour> itself = rememberedNeighbour(step.board.ip(), *wire);
    if (step.occupant == step.board.identity.mac || (itself && step.occupant == itself->mac))
        step.occupant.reset();
    co_return {};
}

Task<QList<QHostAddress>> AddressPlanner::lookAtNewAddresses(AddressPlan &plan, ScanTargets targets,
                                                             QList<FoundBoard> &known)
{
    emit progressed(tr("Checking that the new addresses are free…"));
    const QElapsedTimer since = startedTimer();
    QList<BoardAddress> probed;
    for (const AddressStep &step : std::as_const(plan.steps)) {
        const QHostAddress &ip = step.asked.settings.network.ip;
        const QList<BoardAddress> usual = addressesToProbe(
            m_types, {ip}, step.board.adapter.isEmpty() ? targets : ScanTargets{.via = step.board.adapter});
        probed += usual;
        // A neighbour on the same unusual port would be missed otherwise.
        if (step.asked.direct && !usual.contains(step.asked.direct->movedTo(ip)))
            probed.append(step.asked.direct->movedTo(ip));
    }
    CO_LET(answers, co_await m_prober.probe(probed));
    for (const FoundBoard &board : std::as_const(answers.boards))
        mergeInto(known, board);

    for (qsizetype next = 0; next < plan.steps.size();) {
        std::vector<Task<void>> asking;
        while (next < plan.steps.size() && asking.size() < Prober::mostConnections) {
            AddressStep &step = plan.steps[next++];
            const QHostAddress &ip = step.asked.settings.network.ip;
            const auto isThere = [&](const FoundBoard &board) {
                return board.ip() == ip && mayBeSameAdapter(board.adapter, step.board.adapter);
            };
            if (!step.problem && !step.asked.settings.dhcp.value_or(false) &&
                std::ranges::none_of(known, isThere))
                asking.push_back(findOccupant(step, targets, answers.alive.contains(ip), since));
        }
        CO_TRY(co_await whenAll(std::move(asking)));
    }
    co_return std::move(answers.alive);
}

Task<AddressPlan> AddressPlanner::prepare(QList<Assignment> assignments, ScanTargets targets)
{
    CO_TRY(checkAssignments(assignments));
    AddressPlan plan;
    for (Assignment &asked : assignments) {
        // Refuse what is wrong before connecting anywhere. Whether a board is on loopback may not be known
        // yet, so that check is repeated once it has been found.
        const bool placed = asked.direct && !asked.direct->ip().isNull();
        CO_TRY(checkAgainstComputer(asked, !placed || asked.direct->ip().isLoopback()));
        if (asked.type != nullptr)
            CO_TRY(checkAgainstType(asked, *asked.type));
        if (asked.direct && asked.direct->endpoint.adapter.isEmpty() && !targets.via.isEmpty())
            asked.direct = asked.direct->via(targets.waysTo(asked.direct->ip()).constFirst());
        plan.steps.append({.asked = asked});
    }
    for (AddressStep &step : plan.steps) {
        if (step.asked.direct)
            CO_TRY(co_await connectDirectly(step));
    }

    CO_LET(known, co_await scanFor(plan.steps, targets));
    for (AddressStep &step : plan.steps) {
        if (needsScan(step) && !step.problem)
            chooseRoute(step, findIn(known, step), targets, m_types);
        CO_TRY(co_await inspect(step));
        if (step.found)
            mergeInto(known, step.board);
    }
    CO_LET(alive, co_await lookAtNewAddresses(plan, targets, known));
    CO_TRY(completePlan(plan, known, alive));
    co_return plan;
}

} // namespace pinbench
