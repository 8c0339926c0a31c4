#pragma once

#include "app/bench/live/bench_board.h"

#include <QWidget>

namespace pinbench {

class Bench;
class MessageBar;

/// Among a board's messages: that it is a replacement, and that it no longer matches its profile.
class BoardBanners : public QWidget
{
    Q_OBJECT

public:
    BoardBanners(Bench &bench, BenchBoard &board);

signals:
    void reapplyRequested();

private:
    void refresh();

    BenchBoard &m_board;
    MessageBar *m_replacement;
    MessageBar *m_drift;
};

} // namespace pinbench
