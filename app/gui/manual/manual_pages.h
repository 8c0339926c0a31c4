#pragma once

#include <QString>

class QWidget;

namespace pinbench {

/// The page of the manual, with its heading, that explains what this window shows.
QString manualPageFor(const QWidget &window);

} // namespace pinbench
