#pragma once

#include <QMenu>

namespace pinbench {

class Device;

/// Lists this computer's adapters when it opens, and moves a board's connection to the one that is picked.
class AdapterMenu : public QMenu
{
    Q_OBJECT

public:
    AdapterMenu(const std::function<Device *()> &board, QWidget *parent);
};

} // namespace pinbench
