#include "app/bench/addressing/addressing.h"

#include "app/bench/addressing/address_history.h"
#include "app/bench/live/board_identity.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

namespace pinbench {

namespace {

/// For a closed device whose board has been sent an address.
void follow(Device &device, const AddressStep &step, const Result<AddressOutcome> &outcome)
{
    if (isConfirmed(outcome)) {
        device.noteSavedElsewhere();
        device.learnNetwork(step.settings);
        device.learnNetwork(outcome->board.settings);
    }
    const bool moves = outcome && outcome->verdict != AddressOutcome::Verdict::StillAtOldAddress &&
                       outcome->board.hasAddress();
    device.moveTo(
        (moves ? addressAfter(device.address(), outcome->board.settings) : device.address()).endpoint);
}

} // namespace

QString verdictKey(const Result<AddressOutcome> &outcome)
{
    return outcome ? QStringList{u"confirmed"_s, u"still-at-old-address"_s, u"not-confirmed"_s}.at(
                         static_cast<int>(outcome->verdict))
                   : u"failed"_s;
}

QString outcomeText(const Result<AddressOutcome> &outcome)
{
    return outcome ? outcome->message : outcome.error().text();
}

bool isConfirmed(const Result<AddressOutcome> &outcome)
{
    return outcome && outcome->verdict == AddressOutcome::Verdict::Confirmed;
}

Addressing::Addressing(LinkOptions options, std::function<QList<Device *>()> openBoards)
    : m_openBoards(std::move(openBoards)), m_planner(boardTypes(), options), m_change(boardTypes(), options)
{
    connect(&m_planner, &AddressPlanner::progressed, this, &Addressing::progressed);
    connect(&m_planner, &AddressPlanner::waiting, this, &Addressing::waiting);
    connect(&m_change, &AddressChange::waiting, this, &Addressing::waiting);
    connect(&m_change, &AddressChange::progressed, this, &Addressing::progressed);
}

Addressing::~Addressing()
{
    blockSignals(true);
    cancel();
}

void Addressing::cancel()
{
    m_cancelled = true;
    m_planner.cancel();
    m_change.cancel();
}

Task<AddressPlan> Addressing::prepare(QList<Assignment> assignments, ScanTargets targets)
{
    Result<AddressPlan> first = co_await m_planner.prepare(assignments, targets);
    if (!first && first.error().kind == ErrorKind::Cancelled)
        first.error().message = tr("Stopped. Nothing was changed.");
    CO_LET(plan, std::move(first));
    // A board with one socket turns the planner away for as long as our own connection has that.
    QList<QPointer<Device>> inTheWay;
    const QList<Device *> open = m_openBoards ? m_openBoards() : QList<Device *>();
    for (Device *device : open) {
        if (device->isOnline() &&
            std::ranges::any_of(std::as_const(plan.steps), [device](const AddressStep &step) {
                return step.problem && step.problem->hostIsThere && step.asked.direct == device->address();
            }))
            inTheWay.append(device);
    }
    if (inTheWay.isEmpty())
        co_return std::move(plan);
    for (Device *device : std::as_const(inTheWay))
        device->close();
    Result<AddressPlan> second = co_await m_planner.prepare(assignments, targets);
    for (Device *device : std::as_const(inTheWay)) {
        if (device != nullptr && m_openBoards().contains(device))
            device->open();
    }
    co_return std::move(second);
}

Task<QList<Result<AddressOutcome>>> Addressing::apply(AddressPlan plan)
{
    m_cancelled = false;
    QList<Result<AddressOutcome>> outcomes(
        plan.steps.size(),
        fail(ErrorKind::Cancelled, tr("Stopped before this board. Nothing was sent to it.")));
    for (const qsizetype index : std::as_const(plan.order)) {
        const AddressStep &step = plan.steps.at(index);
        if (!m_cancelled) {
            emit stepBegan(index);
            if (std::ranges::all_of(step.after,
                                    [&](qsizetype earlier) { return isConfirmed(outcomes.at(earlier)); })) {
                const Result<AddressOutcome> outcome = co_await applyStep(step);
                outcomes[index] = outcome;
            } else {
                outcomes[index] =
                    fail(ErrorKind::Refused,
                         tr("The board that has to make way for this one has not moved. Nothing was sent."));
            }
        }
        emit stepEnded(index, isConfirmed(outcomes.at(index)), outcomeText(outcomes.at(index)));
    }
    co_return outcomes;
}

Task<AddressOutcome> Addressing::change(Assignment assignment, ScanTargets targets)
{
    const QList<Assignment> one{assignment};
    CO_LET(plan, co_await prepare(one, targets));
    CO_LET(outcomes, co_await apply(plan));
    co_return outcomes.takeFirst();
}

Task<AddressOutcome> Addressing::applyStep(AddressStep step)
{
    if (step.problem || step.nothingToDo)
        co_return co_await m_change.run(step);

    QList<QPointer<Device>> affected;
    const QList<Device *> open = m_openBoards ? m_openBoards() : QList<Device *>();
    // One that waits for a board at the new address could take the only connection that this has.
    QList<QPointer<Device>> expecting;
    for (Device *device : open) {
        if (!isOpenAs(step.board, *device)) {
            if (device->state() != ConnectionState::Closed && !device->isOnline() &&
                device->address().ip() == step.settings.network.ip)
                expecting.append(device);
            continue;
        }
        if (device->isLocked())
            co_return fail(ErrorKind::Refused, tr("The board is locked. Nothing was sent."),
                           tr("Unlock it to make changes."));
        affected.append(device);
    }
    if (const Result<void> recorded = recordAddressEvent(step, u"sending"_s, QString()); !recorded)
        co_return fail(ErrorKind::Refused, recorded.error().message, tr("Nothing was sent."));
    QList<const Device *> connected;
    const QList<QPointer<Device>> paused = affected + expecting;
    for (const QPointer<Device> &device : paused) {
        if (device->state() != ConnectionState::Closed)
            connected.append(device);
        device->close();
    }

    Result<AddressOutcome> outcome = co_await m_change.run(step);
    if (!outcome && outcome.error().kind == ErrorKind::Cancelled)
        outcome.error().message = tr("Stopped. The board may already have the new address: scan to see.");
    if (const Result<void> recorded = recordAddressEvent(step, verdictKey(outcome), outcomeText(outcome));
        !recorded)
        (outcome ? outcome->message : outcome.error().advice) += u' ' + recorded.error().message;

    for (const QPointer<Device> &device : paused) {
        if (!device || !m_openBoards().contains(device.data()))
            continue;
        if (affected.contains(device))
            follow(*device, step, outcome);
        if (connected.contains(device.data()))
            device->open();
    }
    if (isConfirmed(outcome))
        emit moved(step.board, outcome->board);
    co_return std::move(outcome);
}

} // namespace pinbench
