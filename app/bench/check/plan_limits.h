#pragma once

#include "app/bench/check/plan.h"

// What an `expect` step allows: a value with a tolerance, "4.5 .. 5.5", ">= 4.5" or "<= 5.5".

namespace pinbench {

struct Limits {
    double nominal = 0;
    std::optional<double> low;
    std::optional<double> high;
};

bool hasLimits(const PlanStep &step);
/// The unit in a value, or in its limits. May be empty.
QString unitOfLimits(const QString &value);
/// As far as that needs no channel.
Result<void> checkTolerance(const PlanStep &step);
/// They need only overlap the range: a 5 V rail may be checked on an input that ends just below 5 V.
Result<Limits> parseLimits(const Range &range, const PlanStep &step);
/// For a step's value. One of the two may be empty.
QString limitsText(const QString &low, const QString &high);

} // namespace pinbench
