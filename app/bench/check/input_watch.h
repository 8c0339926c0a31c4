#pragma once

#include "app/bench/live/signal_catalog.h"

namespace pinbench {

/// What the inputs of a cabinet have done while one of them was being tried.
struct InputFinding {
    qsizetype edges = 0;
    double lastEdge = 0;
    bool settled = false; ///< Every board has been read since its last edge.
    bool runsByItself = false;
    QStringList others;   ///< Those that moved, apart from those that run by themselves.
    QStringList together; ///< Of those, the ones that moved each time that it did, and at no other.
};

InputFinding watchInput(const SignalCatalog &catalog, const Device &board, const QString &channel,
                        double since, double now);

/// Whether edges at these times keep a beat of their own, and still do. `slack` is the poll interval.
bool runsByItself(const QList<double> &edges, double now, double slack);

} // namespace pinbench
