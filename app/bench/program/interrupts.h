#pragma once

#include <functional>

class QObject;

namespace pinbench {

/// Runs `handler` in place of dying at Ctrl+C, a closed terminal or a request to terminate. A second Ctrl+C
/// kills.
void onInterrupt(QObject &context, const std::function<void()> &handler);

} // namespace pinbench
