#pragma once

#include "tests/support/faults/trial.h"

namespace pinbench::test {

/// PINBENCH_FAULT_SEED, or else a fixed one.
quint32 faultSeed();

/// For a job that has to run alone: runs `trial` undisturbed, and then with each of these faults at a step
/// that the seed picks, or with PINBENCH_FAULT_STEPS=all at every step. The trial returns how many steps it
/// saw.
void sweepInTurn(const QList<Fault> &faults, const std::function<int(const Injection &)> &trial);

/// Runs each procedure undisturbed, and then once for each fault and step that docs/faults.md lists. With
/// `only`, that one fault hits every step.
///
/// Returns what went wrong, a line for each run.
QStringList sweep(const QList<Procedure> &procedures, std::optional<Fault> only = std::nullopt);

} // namespace pinbench::test

#define VERIFY_SWEEP(procedures)                                                                             \
    do {                                                                                                     \
        const QStringList complaints = pinbench::test::sweep(procedures);                                    \
        for (const QString &complaint : complaints)                                                          \
            qWarning().noquote() << complaint;                                                               \
        QVERIFY2(complaints.isEmpty(),                                                                       \
                 qPrintable(QString("PINBENCH_FAULT_SEED=%1").arg(pinbench::test::faultSeed())));            \
    } while (false)
