#pragma once

#include "widgets/scope/trace.h"

#include <QWidget>

namespace pinbench {

class ScopeChart;

/// All that there is of one trace, with a frame around what the chart shows. Dragging moves that.
class OverviewStrip : public QWidget
{
    Q_OBJECT

public:
    explicit OverviewStrip(ScopeChart &chart);

    void setExtent(TimeSpan extent);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    ScopeChart &m_chart;
    TimeSpan m_extent;
};

} // namespace pinbench
