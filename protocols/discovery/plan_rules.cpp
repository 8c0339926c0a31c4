#include "protocols/discovery/plan_rules.h"

#include "protocols/boards.h"
#include "protocols/link/text.h"

namespace pinbench {
namespace {

Error stepProblem(const QString &message, const QString &advice = QString())
{
    return {ErrorKind::Refused, message, advice};
}

QString describeBoard(const FoundBoard &board)
{
    const QString id = board.identity.mac ? board.identity.mac->toString() : board.identity.serial;
    return id.isEmpty() ? board.identity.model : board.identity.model + u", "_s + id;
}

void routeUnheard(AddressStep &step, const Reach &reach)
{
    const auto takesMacAlone = [&](const BoardType &type) {
        return type.discovery && type.discovery->assignsByMacAlone &&
               (step.asked.type == nullptr || step.asked.type == &type);
    };
    const auto type = std::ranges::find_if(boardTypes(), takesMacAlone);
    // An unheard board cannot be one on loopback, so it must not be sent there.
    if (step.asked.direct || type == boardTypes().end() ||
        (step.asked.settings.network.ip.isLoopback() && !step.asked.origin.isEmpty())) {
        step.problem = Error{ErrorKind::TimedOut, Tr::tr("The board did not answer the scan."),
                             Tr::tr("Check its MAC or address, its power, and the firewall.")};
        return;
    }
    step.board = {.type = &*type, .identity = {.mac = step.asked.mac}};
    step.reach = reach;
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
        step.warnings += addressWarnings(settings, *step.board.type, step.reach);
    if (!step.nothingToDo && step.board.locked.value_or(false))
        step.problem = stepProblem(Tr::tr("The board is locked against a new address."), features.lockAdvice);
}

/// A list is run again, and names a board by the address that it had before the first run.
void recogniseEarlierRun(AddressStep &step, const QList<FoundBoard> &known)
{
    if (!step.asked.direct || step.found || step.asked.origin.isEmpty())
        return;
    const auto there = std::ranges::find_if(known, [&](const FoundBoard &board) {
        return board.type == step.asked.direct->type && board.ip() == step.asked.settings.network.ip;
    });
    if (there == known.end())
        return;
    step.board = *there;
    step.settings = there->settings;
    step.found = step.nothingToDo = true;
    step.problem.reset();
    step.warnings = {
        Tr::tr(
            "Nothing answers at %1, and a board of this model answers at the new address. Its identity is not confirmed.")
            .arg(step.asked.direct->endpoint.host)};
}

Result<void> findWhatIsInTheWay(AddressPlan &plan, qsizetype index, const QList<FoundBoard> &known,
                                const QList<QHostAddress> &alive)
{
    AddressStep &step = plan.steps[index];
    const QHostAddress &target = step.settings.network.ip;
    bool occupied = step.found && step.board.ip() == target;
    for (const FoundBoard &other : known) {
        const bool atTarget = other.ip() == target;
        // A connection to a shared address may reach either board, so the other has to go first.
        const bool beside = step.connection && !step.asked.direct && other.ip() == step.board.ip() &&
                            !other.ip().isLoopback();
        if ((!atTarget && !beside) || other.isSameBoard(step.board))
            continue;
        occupied = occupied || atTarget;
        const auto mover = std::ranges::find_if(plan.steps, [&](const AddressStep &each) {
            return each.found && each.board.isSameBoard(other) &&
                   each.asked.settings.network.ip != other.ip() && (atTarget || !each.connection);
        });
        if (mover != plan.steps.end())
            step.after.append(mover - plan.steps.begin());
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
    if (!occupied && alive.contains(target))
        step.warnings.append(Tr::tr("Something else already answers at %1.").arg(target.toString()));
    return {};
}

Result<void> putInOrder(AddressPlan &plan)
{
    QList<bool> placed(plan.steps.size(), false);
    while (plan.order.size() < plan.steps.size()) {
        const qsizetype before = plan.order.size();
        for (qsizetype index = 0; index < plan.steps.size(); ++index) {
            if (!placed.at(index) && std::ranges::all_of(plan.steps.at(index).after, [&](qsizetype earlier) {
                    return placed.at(earlier);
                })) {
                placed[index] = true;
                plan.order.append(index);
            }
        }
        if (plan.order.size() == before) {
            return plan.steps.at(placed.indexOf(false))
                .asked.refusal(Tr::tr(
                    "Boards would swap addresses, so two would share one on the way. Move one of them to a free address first. Nothing was changed."));
        }
    }
    return {};
}

} // namespace

void chooseRoute(AddressStep &step, const FoundBoard *heard, const Reach &reach)
{
    if (heard == nullptr)
        return routeUnheard(step, reach);
    step.board = *heard;
    step.found = true;
    if (heard->type->discovery->assign != nullptr) {
        step.reach = step.asked.direct ? Reach{.hosts = {heard->ip()}} : reach;
        // Only where the board is.
        if (std::ranges::count(step.reach.adapters, heard->adapter, &Adapter::name) > 0)
            step.reach.adapters.removeIf(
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
            Tr::tr("Give this computer an address beside %1 first.").arg(heard->settings.network.toString()));
    }
}

Result<void> completePlan(AddressPlan &plan, const QList<FoundBoard> &known, const QList<QHostAddress> &alive)
{
    for (AddressStep &step : plan.steps) {
        recogniseEarlierRun(step, known);
        if (step.problem || step.nothingToDo)
            continue;
        TRY(checkAgainstComputer(step.asked, step.board.isOnLoopback()));
        TRY(checkAgainstType(step.asked, *step.board.type));
        settleSettings(step);
    }
    for (qsizetype index = 0; index < plan.steps.size(); ++index) {
        const AddressStep &step = plan.steps.at(index);
        for (qsizetype earlier = 0; step.found && earlier < index; ++earlier) {
            if (const AddressStep &other = plan.steps.at(earlier);
                other.found && other.board.isSameBoard(step.board))
                return step.asked.refusal(
                    Tr::tr("This is the same board as in %1. Nothing was changed.").arg(other.asked.origin));
        }
        if (!step.problem && !step.nothingToDo)
            TRY(findWhatIsInTheWay(plan, index, known, alive));
    }
    return putInOrder(plan);
}

} // namespace pinbench
