#pragma once

#include "widgets/controls/message_bar.h"

class QPushButton;

namespace pinbench {

class Bench;

/// Tells of a step that waits for outputs to be put back, and offers the ways on.
class WaitingBar : public MessageBar
{
    Q_OBJECT

public:
    explicit WaitingBar(Bench &bench);

private:
    void refresh(const QString &problem);
    void putBack();
    void askToLeave();

    Bench &m_bench;
    QPushButton *m_leave;
};

} // namespace pinbench
