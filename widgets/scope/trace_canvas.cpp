#include "widgets/scope/trace_canvas.h"

#include "widgets/controls/theme.h"

#include <cmath>

namespace pinbench {

namespace {

constexpr double traceWidth = 1.6;

/// `amount` is of 256.
QRgb mixed(QRgb under, QRgb over, unsigned amount)
{
    const unsigned redBlue = ((over & 0xFF00FFU) * amount + (under & 0xFF00FFU) * (256 - amount)) >> 8U;
    const unsigned green = ((over & 0xFF00U) * amount + (under & 0xFF00U) * (256 - amount)) >> 8U;
    return 0xFF000000U | (redBlue & 0xFF00FFU) | (green & 0xFF00U);
}

} // namespace

void TraceCanvas::begin(QSize size, double pixelRatio, int scroll, const QColor &background)
{
    if (const QSize pixels = (size * pixelRatio).expandedTo({1, 1}); pixels != m_image.size())
        m_image = QImage(pixels, QImage::Format_RGB32);
    m_image.setDevicePixelRatio(pixelRatio);
    m_image.fill(background);
    m_pixels = reinterpret_cast<QRgb *>(m_image.bits());
    m_scroll = scroll;
    m_background = background;
}

void TraceCanvas::addLevel(double y, const QColor &color)
{
    if (const double row = rowOf(y); row >= 0 && row < m_image.height())
        std::fill_n(line(static_cast<int>(row)), m_image.width(), color.rgb());
}

void TraceCanvas::addUprights(const QList<double> &places, const QColor &color)
{
    std::vector<int> columns;
    for (const double x : places) {
        if (const double column = x * m_image.devicePixelRatio(); column >= 0 && column < m_image.width())
            columns.push_back(static_cast<int>(column));
    }
    const QRgb rgb = color.rgb();
    for (int row = 0, rows = m_image.height(); row < rows; ++row) {
        QRgb *pixels = line(row);
        for (const int column : columns)
            pixels[column] = rgb;
    }
}

void TraceCanvas::addPin(const Lane &lane, const Trace &trace, const std::vector<PixelColumn> &columns)
{
    const int thickness = std::max(1, qRound(1.5 * m_image.devicePixelRatio()));
    const int top = qRound(rowOf(lane.yOf(1)));
    const int bottom = qRound(rowOf(lane.yOf(0)));
    const QRgb solid = trace.color.rgb();
    const QRgb pale = blend(m_background, trace.color, 0.2F).rgb();
    const QRgb empty = m_background.rgb();
    // Its top, its middle and its foot are the same in each of their rows.
    std::array<std::vector<QRgb>, 3> parts;
    for (std::vector<QRgb> &part : parts)
        part.resize(columns.size());
    for (std::size_t x = 0; x < columns.size(); ++x) {
        const bool high = columns[x].high > 0.5F;
        const bool low = columns[x].low < 0.5F;
        parts[0][x] = high ? solid : empty;
        parts[1][x] = high && low ? solid : high ? pale : empty;
        parts[2][x] = low ? solid : high ? pale : empty;
    }
    for (int row = std::max(top, 0); row < std::min(bottom + 1, m_image.height()); ++row)
        std::ranges::copy(parts.at(row < top + thickness ? 0 : row > bottom - thickness ? 2 : 1), line(row));
}

void TraceCanvas::addTrace(const Lane &lane, const Trace &trace, const std::vector<PixelColumn> &columns,
                           const QColor &faultColor)
{
    if (lane.isPin())
        return addPin(lane, trace, columns);
    const auto first = static_cast<float>(std::max(0.0, rowOf(lane.top + 1)));
    const auto last = static_cast<float>(std::min<double>(m_image.height(), rowOf(lane.bottom() - 1)) - 0.01);
    const double zero = rowOf(lane.yOf(trace.scaling.apply(0)));
    const double slope = (rowOf(lane.yOf(trace.scaling.apply(1e6))) - zero) / 1e6;
    const auto half = static_cast<float>(traceWidth / 2 * m_image.devicePixelRatio());
    const qsizetype stride = m_image.width();
    const auto fill = [this, first, last, stride](std::size_t x, float top, float bottom, QRgb color) {
        top = std::max(top, first);
        bottom = std::min(bottom, last);
        if (top >= bottom)
            return;
        // The two end pixels get as much of the colour as the line covers of them.
        const int from = static_cast<int>(top);
        const int to = static_cast<int>(bottom);
        QRgb *pixel = m_pixels + from * stride + x;
        *pixel = mixed(*pixel, color,
                       static_cast<unsigned>((std::min(static_cast<float>(from + 1), bottom) - top) * 256));
        for (int row = from + 1; row < to; ++row)
            *(pixel += stride) = color;
        if (to > from)
            pixel[stride] =
                mixed(pixel[stride], color, static_cast<unsigned>((bottom - static_cast<float>(to)) * 256));
    };
    const QRgb color = trace.color.rgb();
    const auto broken =
        static_cast<float>(trace.brokenBelow.value_or(-std::numeric_limits<double>::infinity()));
    const auto foot = static_cast<float>(rowOf(lane.bottom() - 2));
    for (std::size_t x = 0; x < columns.size(); ++x) {
        const PixelColumn column = columns[x];
        // A broken wire is a dashed band along the foot of the lane.
        if (column.low < broken && (x % 8 < 5 || column.high >= broken))
            fill(x, foot - 5 * half, foot, faultColor.rgb());
        if (column.isEmpty() || column.high < broken)
            continue;
        const auto one = static_cast<float>(zero + slope * std::max(column.low, broken));
        const auto other = static_cast<float>(zero + slope * column.high);
        fill(x, std::min(one, other) - half, std::max(one, other) + half, color);
    }
}

} // namespace pinbench
