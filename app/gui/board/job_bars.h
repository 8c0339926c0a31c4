#pragma once

#include "app/bench/workspace/board_job.h"

#include <QWidget>

namespace pinbench {

class MessageBar;

/// Above a board's panels: that it is being recorded, and that it no longer matches its profile.
class JobBars : public QWidget
{
    Q_OBJECT

public:
    explicit JobBars(BoardJob &job);

signals:
    void reapplyRequested();

private:
    void refresh();

    BoardJob &m_job;
    MessageBar *m_drift;
    MessageBar *m_recording;
};

} // namespace pinbench
