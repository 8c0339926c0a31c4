#pragma once

#include "widgets/scope/lanes.h"
#include "widgets/scope/pixel_columns.h"

namespace pinbench {

/// The plot as pixels. Setting them is many times quicker than asking a painter for thousands of short lines.
class TraceCanvas
{
public:
    /// Places are given as the lanes have them, of which the first `scroll` pixels are out of view.
    void begin(QSize size, double pixelRatio, int scroll, const QColor &background);

    void addLevel(double y, const QColor &color);
    void addUprights(const QList<double> &places, const QColor &color);
    void addTrace(const Lane &lane, const Trace &trace, const std::vector<PixelColumn> &columns,
                  const QColor &faultColor);

    [[nodiscard]] const QImage &image() const { return m_image; }

private:
    [[nodiscard]] double rowOf(double y) const { return (y - m_scroll) * m_image.devicePixelRatio(); }
    [[nodiscard]] QRgb *line(int row) const { return m_pixels + qsizetype{row} * m_image.width(); }
    void addPin(const Lane &lane, const Trace &trace, const std::vector<PixelColumn> &columns);

    QImage m_image;
    QRgb *m_pixels = nullptr;
    int m_scroll = 0;
    QColor m_background;
};

} // namespace pinbench
