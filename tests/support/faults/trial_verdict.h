#pragma once

#include "tests/support/faults/trial.h"

namespace pinbench::test {

/// What is wrong with a run, held against an undisturbed one. Nothing if it kept every promise.
QStringList judgeTrial(const Procedure &procedure, Fault fault, const TrialRecord &seen,
                       const TrialRecord &calm);

} // namespace pinbench::test
