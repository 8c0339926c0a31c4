#pragma once

#include "protocols/device/device.h"
#include "widgets/controls/message_bar.h"

class QPushButton;

namespace pinbench {

/// Says why a board cannot be used, and offers what would help: connecting, finding it, or replacing it.
class ConnectionBar : public MessageBar
{
    Q_OBJECT

public:
    explicit ConnectionBar(Device &device);

    /// Call it once the bar has a parent.
    void refresh();
    void setImpostorName(const std::function<QString()> &name);

signals:
    void findRequested();
    void replacementRequested();
    void spareRequested();
    void networkRequested();

private:
    Device &m_device;
    std::function<QString()> m_impostorName = [] { return QString(); };
    QPushButton *m_connect;
    QPushButton *m_find;
    QPushButton *m_replace;
    QPushButton *m_spare;
    QPushButton *m_adapter;
    QPushButton *m_network;
};

} // namespace pinbench
