#pragma once

#include "protocols/base/progress.h"
#include "protocols/base/task.h"
#include "widgets/scope/scope_painter.h"

namespace pinbench {

/// A recording of the traces that are shown, in the user's units, with a row whenever one of them was read or
/// changed. The traces must have their own copies. Returns the number of rows.
Task<qint64> exportTraces(QString path, QList<Trace> traces, TimeSpan span, WallClock clock,
                          ProgressPtr progress);

/// With all lanes, under a heading that says where it is from and when.
QImage scopePicture(const QList<Trace> &traces, const ScopeFrame &frame, const WallClock &clock,
                    const QStringList &heading);

} // namespace pinbench
