#include "protocols/discovery/plan_rules.h"

#include "protocols/base/text.h"

#include <QSet>

#include <set>

namespace pinbench {
namespace {

using BoardsByIp = QHash<QHostAddress, QList<const FoundBoard *>>;

/// Finds the steps that are about a given board, without comparing it with each step of a long list.
///
/// FoundBoard::isSameBoard() compares MACs if both boards have one, else serials if both have one, else
/// addresses. So the key of a step depends on which of these the board that is looked up has, and each step
/// is stored under four keys: for a look-up with a MAC, with a serial, with both, and with neither.
class StepsByBoard
{
public:
    void add(const FoundBoard &board, qsizetype step)
    {
        for (int lookedUp = 0; lookedUp <= hasBoth; ++lookedUp)
            m_steps[key(board, identifiersOf(board), lookedUp)].append(step);
    }

    /// In the order of the plan.
    [[nodiscard]] QList<qsizetype> find(const FoundBoard &board) const
    {
        QList<qsizetype> steps;
        for (int stored = 0; stored <= hasBoth; ++stored)
            steps += m_steps.value(key(board, stored, identifiersOf(board)));
        std::sort(steps.begin(), steps.end());
        return steps;
    }

private:
    static constexpr int hasMac = 1;
    static constexpr int hasSerial = 2;
    static constexpr int hasBoth = hasMac | hasSerial;

    static int identifiersOf(const FoundBoard &board)
    {
        return (board.identity.mac ? hasMac : 0) | (board.identity.serial.isEmpty() ? 0 : hasSerial);
    }

    static QString key(const FoundBoard &board, int stored, int lookedUp)
    {
        const int shared = stored & lookedUp;
        const QString identifier = (shared & hasMac) != 0      ? board.identity.mac->toString()
                                   : (shared & hasSerial) != 0 ? board.identity.serial
                                                               : board.ip().toString();
        return QString::number(stored) + QString::number(lookedUp) + board.type->scheme + u' ' + identifier;
    }

    QHash<QString, QList<qsizetype>> m_steps;
};

Error stepProblem(const QString &message, const QString &advice = QString())
{
    return {ErrorKind::Refused, message, advice};
}

QString describeBoard(const FoundBoard &board)
{
    const QString id = board.identity.macOrSerial();
    return id.isEmpty() ? board.identity.model : board.identity.model + u", "_s + id;
}

void routeUnheard(AddressStep &step, const ScanTargets &targets, BoardTypes types)
{
    for (const BoardType &type : types) {
        if (step.asked.mac && type.discovery && type.discovery->defaultMac == step.asked.mac) {
            step.problem =
                stepProblem(Tr::tr("Every %1 can have this default MAC, and a broadcast would move them all.")
                                .arg(type.name),
                            Tr::tr("Name the board by its present address."));
            return;
        }
    }
    if (step.asked.direct && step.asked.mac) {
        step.problem = Error{ErrorKind::TimedOut,
                             Tr::tr("The board %1 does not answer at %2 now.")
                                 .arg(step.asked.mac->toString(), step.asked.direct->endpoint.host),
                             Tr::tr("It may be off, or have another address. Scan again.")};
        return;
    }
    const auto takesMacAlone = [&](const BoardType &type) {
        return type.discovery && type.discovery->assignsByMacAlone &&
               (step.asked.type == nullptr || step.asked.type == &type);
    };
    const auto type = std::ranges::find_if(types, takesMacAlone);
    // Only a simulator may get a loopback address, and a board that did not answer may be a real one.
    if (step.asked.direct || type == types.end() ||
        (step.asked.settings.network.ip.isLoopback() && !step.asked.origin.isEmpty())) {
        step.problem = Error{ErrorKind::TimedOut, Tr::tr("The board did not answer the scan."),
                             Tr::tr("Check its MAC or address, its power, and the firewall.")};
        return;
    }
    step.board = {.type = &*type, .identity = {.mac = step.asked.mac}, .adapter = targets.via};
    step.targets = targets;
    step.warnings.append(
        Tr::tr("It did not answer the scan. The address is sent unheard, which only the %1 takes.")
            .arg(type->name));
}

void settleSettings(AddressStep &step)
{
    const AddressFeatures &features = step.board.type->addressing;
    const AddressSettings &present = step.board.settings;
    AddressSettings &settings = step.settings = step.asked.settings;
    QHostAddress &gateway = settings.network.gateway;
    if (!features.gateway) {
        gateway.clear();
    } else if (gateway.isNull() && !present.network.gateway.isNull()) {
        // The old one is kept if it still works.
        gateway = present.network.gateway;
        if (!settings.network.check()) {
            step.warnings.append(Tr::tr("Its gateway, %1, does not suit the new address, and is removed.")
                                     .arg(gateway.toString()));
            gateway = QHostAddress::AnyIPv4;
        }
    }
    if (features.nameLength == 0)
        settings.name.reset();
    settings.dhcp = features.dhcp ? std::optional(settings.dhcp.value_or(false)) : std::nullopt;
    if (!features.dhcp && present.dhcp.value_or(false))
        step.warnings.append(Tr::tr(
            "It uses DHCP, which Pinbench cannot switch off on this board. It may ignore the new address."));
    step.nothingToDo = step.found && !present.network.mask.isNull() && present.fulfils(settings) &&
                       (!step.board.stored || *step.board.stored == settings.network) &&
                       (!settings.name || present.name);
    if (step.nothingToDo)
        step.warnings.clear();
    else
        step.warnings += addressWarnings(settings, *step.board.type, step.board.adapter);
    if (!step.nothingToDo && step.board.locked.value_or(false))
        step.problem = stepProblem(Tr::tr("The board is locked against a new address."), features.lockAdvice);
}

/// A list is run again, and names a board by the address that it had before the first run.
void recogniseEarlierRun(AddressStep &step, const BoardsByIp &known)
{
    if (!step.asked.direct || step.found || step.asked.origin.isEmpty())
        return;
    const QList<const FoundBoard *> boards = known.value(step.asked.settings.network.ip);
    const auto there = std::ranges::find(boards, step.asked.direct->type, &FoundBoard::type);
    if (there == boards.end())
        return;
    step.board = **there;
    step.settings = step.board.settings;
    step.found = step.nothingToDo = true;
    step.problem.reset();
    step.warnings = {
        Tr::tr(
            "Nothing answers at %1, and a board of this model answers at the new address. Its identity is not confirmed.")
            .arg(step.asked.direct->endpoint.host)};
}

Result<void> findWhatIsInTheWay(AddressPlan &plan, qsizetype index, const BoardsByIp &known,
                                const StepsByBoard &found, const QSet<QHostAddress> &alive)
{
    AddressStep &step = plan.steps[index];
    const QHostAddress &target = step.settings.network.ip;
    const QHostAddress &present = step.board.ip();
    QList<const FoundBoard *> others = known.value(target);
    // A connection to a shared address may reach either board, so the other has to go first.
    if (step.connection && !step.asked.direct && present != target && !present.isLoopback())
        others += known.value(present);

    bool occupied = step.found && present == target;
    for (const FoundBoard *board : std::as_const(others)) {
        const FoundBoard &other = *board;
        const bool atTarget = other.ip() == target;
        // One subnet on two adapters is two networks. A subnet that only the other has may be the one that is
        // meant.
        const bool apart = !mayBeSameAdapter(other.adapter, step.board.adapter) &&
                           (!atTarget || ownNetworkWith(target, step.board.adapter));
        if (other.isSameBoard(step.board) || apart)
            continue;
        occupied = occupied || atTarget;
        const QList<qsizetype> candidates = found.find(other);
        const auto mover = std::ranges::find_if(candidates, [&](qsizetype candidate) {
            const AddressStep &each = plan.steps.at(candidate);
            return each.asked.settings.network.ip != other.ip() && (atTarget || !each.connection);
        });
        if (mover != candidates.end())
            step.after.append(*mover);
        else if (atTarget)
            return step.asked.refusal(
                Tr::tr("Another board (%1) already has the address %2. Nothing was changed.")
                    .arg(describeBoard(other), target.toString()));
        else
            step.problem = stepProblem(
                Tr::tr(
                    "It shares its address with another board (%1), and can be set only over a connection.")
                    .arg(describeBoard(other)),
                Tr::tr("Move or unplug the other one first."));
    }
    if (!occupied && step.occupant && !step.asked.ignoresConflict)
        step.problem = Error{ErrorKind::Invalid,
                             Tr::tr("Another device (%1) has the address %2. Nothing was changed.")
                                 .arg(step.occupant->toString(), target.toString()),
                             Tr::tr("Choose a free address.")};
    else if (!occupied && (step.occupant || alive.contains(target)))
        step.warnings.append(Tr::tr("Something else already answers at %1.").arg(target.toString()));
    return {};
}

/// Goes through the list in rounds, and takes each step as soon as those that it waits for are taken.
Result<void> putInOrder(AddressPlan &plan)
{
    const qsizetype count = plan.steps.size();
    QList<QList<qsizetype>> followers(count);
    QList<qsizetype> waitsFor(count);
    std::set<qsizetype> unblocked;
    for (qsizetype index = 0; index < count; ++index) {
        const QList<qsizetype> &after = plan.steps.at(index).after;
        for (const qsizetype earlier : after)
            followers[earlier].append(index);
        waitsFor[index] = after.size();
        if (after.isEmpty())
            unblocked.insert(index);
    }
    for (qsizetype index = 0; !unblocked.empty();) {
        const auto next = unblocked.lower_bound(index);
        index = next != unblocked.end() ? *next : *unblocked.begin();
        unblocked.erase(index);
        plan.order.append(index);
        for (const qsizetype follower : followers.at(index)) {
            if (--waitsFor[follower] == 0)
                unblocked.insert(follower);
        }
    }
    const auto stuck = std::ranges::find_if(waitsFor, [](qsizetype steps) { return steps > 0; });
    if (stuck == waitsFor.end())
        return {};
    return plan.steps.at(stuck - waitsFor.begin())
        .asked.refusal(Tr::tr(
            "Boards would swap addresses, so two would share one on the way. Move one of them to a free address first. Nothing was changed."));
}

} // namespace

void chooseRoute(AddressStep &step, const FoundBoard *heard, const ScanTargets &targets, BoardTypes types)
{
    if (heard == nullptr)
        return routeUnheard(step, targets, types);
    step.board = *heard;
    step.found = true;
    if (heard->type->discovery->assign != nullptr) {
        step.targets = step.asked.direct ? ScanTargets() : targets;
        step.targets.via = heard->adapter;
        if (step.asked.direct || (heard->heard != Heard::ByBroadcast && !targets.hosts.contains(heard->ip())))
            step.targets.hosts.append(heard->ip());
        if (heard->hasDefaultMac)
            step.warnings.append(Tr::tr(
                "It has its maker’s default MAC. Unplug any other module that has both this MAC and this address."));
        // Broadcast only on the adapter where the board answered.
        if (std::ranges::count(step.targets.adapters, heard->adapter, &Adapter::name) > 0)
            step.targets.adapters.removeIf(
                [&](const Adapter &adapter) { return adapter.name != heard->adapter; });
        return;
    }
    step.connection = heard->address();
    step.warnings.append(Tr::tr(
        "The board restarts for this. If it is a slave on someone’s bus, it does not answer there meanwhile."));
    if (heard->foreignSubnet) {
        step.problem = stepProblem(
            Tr::tr("This board can be set only over a connection, and is outside the subnet of %1.")
                .arg(heard->adapter),
            Tr::tr("Give this computer a temporary address beside %1 first.")
                .arg(heard->settings.network.toString()));
    }
}

Result<void> completePlan(AddressPlan &plan, const QList<FoundBoard> &known, const QList<QHostAddress> &alive)
{
    BoardsByIp byIp;
    for (const FoundBoard &board : known)
        byIp[board.ip()].append(&board);
    for (AddressStep &step : plan.steps) {
        recogniseEarlierRun(step, byIp);
        if (step.problem || step.nothingToDo)
            continue;
        TRY(checkAgainstComputer(step.asked, step.board.isOnLoopback()));
        TRY(checkAgainstType(step.asked, *step.board.type));
        settleSettings(step);
    }
    StepsByBoard found;
    for (qsizetype index = 0; index < plan.steps.size(); ++index) {
        const AddressStep &step = plan.steps.at(index);
        if (!step.found)
            continue;
        if (const QList<qsizetype> earlier = found.find(step.board); !earlier.isEmpty())
            return step.asked.refusal(Tr::tr("This is the same board as in %1. Nothing was changed.")
                                          .arg(plan.steps.at(earlier.first()).asked.origin));
        found.add(step.board, index);
    }
    const QSet<QHostAddress> answering(alive.begin(), alive.end());
    for (qsizetype index = 0; index < plan.steps.size(); ++index) {
        if (const AddressStep &step = plan.steps.at(index); !step.problem && !step.nothingToDo)
            TRY(findWhatIsInTheWay(plan, index, byIp, found, answering));
    }
    return putInOrder(plan);
}

} // namespace pinbench
