#include "tests/support/faults/trial_verdict.h"

#include "protocols/base/bytes.h"

namespace pinbench::test {
namespace {

bool isClosing(Fault fault)
{
    return fault == Fault::Close || fault == Fault::Destroy || fault == Fault::CloseSoon;
}

bool isHarmless(const Procedure &procedure, Fault fault)
{
    if (fault == Fault::Doubled || fault == Fault::DoubledLate || fault == Fault::DoubledPart)
        return wireFormatOf(procedure.scheme).ignoresDoubles;
    return fault == Fault::None || (fault == Fault::Trickle && !procedure.scheme.endsWith("+udp"));
}

QStringList judgeResult(const Procedure &procedure, Fault fault, const TrialRecord &seen,
                        const TrialRecord &calm)
{
    if (seen.result) {
        const bool mayDiffer = fault == Fault::Reboot && procedure.readsVolatile;
        if (!mayDiffer && (seen.result != *calm.result || !seen.result->contains(procedure.expected)))
            return {"a wrong value: " + seen.result->left(200)};
        return {};
    }
    const Error &error = seen.result.error();
    if (!seen.injected || isHarmless(procedure, fault))
        return {"a needless error"};
    // Only a board that has lost its state has a reason to refuse.
    if (error.message.isEmpty() || error.kind == ErrorKind::Invalid ||
        (error.kind == ErrorKind::Refused && fault != Fault::Reboot) ||
        (error.kind == ErrorKind::Cancelled && !isClosing(fault)))
        return {"an error of the wrong kind"};
    const QString untrue =
        procedure.checkClaims ? procedure.checkClaims(error.text(), seen.actual) : QString();
    return untrue.isEmpty() ? QStringList() : QStringList("an untrue error: " + untrue);
}

QStringList judgeWrites(const TrialRecord &seen, const TrialRecord &calm)
{
    QStringList complaints;
    for (auto write = seen.writes.begin(); write != seen.writes.end(); ++write) {
        if (*write > calm.writes.value(write.key(), calm.writes.isEmpty() ? 0 : 1))
            complaints.append("a repeated write: " + hexDump(write.key().left(16)));
    }
    return complaints;
}

QStringList judgeBoard(const Procedure &procedure, Fault fault, const TrialRecord &seen,
                       const TrialRecord &calm)
{
    const bool saysUntouched = !seen.result && seen.result.error().boardIsUntouched();
    const bool warnsOfMode = !seen.caution.isEmpty() || (!seen.result && seen.result.error().modeInDoubt);
    QStringList complaints;
    for (auto entry = seen.actual.begin(); entry != seen.actual.end(); ++entry) {
        const QString &name = entry.key();
        const QString fact = name + " is " + *entry;
        if (seen.believed.value(name, *entry) != *entry)
            complaints.append("a wrong reading: " + fact + ", not " + seen.believed.value(name));
        if (fault == Fault::Reboot && !name.startsWith('@'))
            continue;
        const bool asBefore = *entry == calm.before.value(name, *entry);
        const bool asAfter = *entry == calm.actual.value(name, *entry);
        if (name == "mode") {
            if (!asBefore && !asAfter && !isClosing(fault) && !warnsOfMode)
                complaints.append("nobody is told that the " + fact);
        } else if (seen.result && !asAfter) {
            complaints.append("success, but " + fact);
        } else if (saysUntouched && !asBefore) {
            complaints.append("said to be untouched, but " + fact);
        } else if (!asBefore && !asAfter && !procedure.passing.contains(name)) {
            complaints.append("a stray change: " + fact);
        }
    }
    return complaints.mid(0, 3);
}

} // namespace

QStringList judgeTrial(const Procedure &procedure, Fault fault, const TrialRecord &seen,
                       const TrialRecord &calm)
{
    QStringList complaints = judgeResult(procedure, fault, seen, calm) + judgeWrites(seen, calm) +
                             judgeBoard(procedure, fault, seen, calm);
    if (seen.outlivedClose)
        complaints.append("it went on after the board was closed");
    return complaints;
}

} // namespace pinbench::test
