#pragma once

#include "app/bench/document/workspace.h"

namespace pinbench {

// The I/O list of the demo cabinet.

Project demoProject();
/// What the scope shows at first.
QStringList demoScopeTags();
StoredPlan demoPlan();
struct DemoBoard {
    QString name;
    Fitting fitting;
    QList<std::pair<QString, Signal>> channels;
};

DemoBoard demoBoard(const BoardType &type);

} // namespace pinbench
