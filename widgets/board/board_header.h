#pragma once

#include "widgets/controls/live_widget.h"

class QLabel;
class QToolButton;

namespace pinbench {

/// The line above a board's panels: who it is, how well it answers, and the lock.
class BoardHeader : public LiveWidget
{
    Q_OBJECT

public:
    explicit BoardHeader(BoardControl &control, QWidget *parent = nullptr);

signals:
    void popOutRequested();

protected:
    void refresh() override;

private:
    QLabel *m_name;
    QLabel *m_badge;
    QLabel *m_facts;
    QLabel *m_stateIcon;
    QLabel *m_state;
    QLabel *m_errors;
    QToolButton *m_lock;
    std::optional<Tone> m_tone;
    QElapsedTimer m_sinceRoundTripShown;
};

Tone stateTone(ConnectionState state);
QString stateText(ConnectionState state);

} // namespace pinbench
