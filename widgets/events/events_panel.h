#pragma once

#include "widgets/controls/live_widget.h"

class QCheckBox;
class QLabel;

namespace pinbench {

class EventLog;
class MessageBar;

/// What to subscribe to, and the events that came. It keeps collecting while it is hidden.
class EventsPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit EventsPanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    QWidget *makeSubscriptions();
    QWidget *makeLogView();
    void noteOutage();

    EventLog *m_log;
    MessageBar *m_lossBar;
    QLabel *m_count;
    QList<QCheckBox *> m_boxes; ///< Each is named after its setting.
    bool m_online = true;
};

} // namespace pinbench
