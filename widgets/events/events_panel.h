#pragma once

#include "widgets/controls/live_widget.h"

class QCheckBox;
class QLabel;

namespace pinbench {

class EventModel;
class MessageBar;

/// What to subscribe to, and the events that came.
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

    EventModel *m_model;
    MessageBar *m_lossBar;
    QLabel *m_count;
    QList<QCheckBox *> m_boxes; ///< Each is named after its setting.
};

} // namespace pinbench
