#pragma once

namespace pinbench {

/// In the order of the sidebar.
enum class CabinetPage { Overview, Signals, Scope, Checkout, Network };

} // namespace pinbench
