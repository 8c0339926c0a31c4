#pragma once

class QWidget;

namespace pinbench {

/// Shows every address change that this user has made with Pinbench, newest first.
void showAddressHistory(QWidget *parent);

} // namespace pinbench
