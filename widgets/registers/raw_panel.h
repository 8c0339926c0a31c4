#pragma once

#include "widgets/controls/live_widget.h"

class QPushButton;

namespace pinbench {

class HistoryLine;
class Transcript;

/// Type a payload, have it framed and sent, and see the answer.
class RawPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit RawPanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    void send();
    HistoryLine *m_payload;
    QPushButton *m_send;
    Transcript *m_transcript;
};

} // namespace pinbench
