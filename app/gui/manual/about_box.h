#pragma once

class QWidget;

namespace pinbench {

void showAbout(QWidget *window);

} // namespace pinbench
