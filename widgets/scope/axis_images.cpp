#include "widgets/scope/axis_images.h"

#include "protocols/base/text.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegend>
#include <QPainter>
#include <QTimeZone>

#include <cmath>

namespace pinbench {

namespace {

QImage axisImage(QValueAxis *axis, Qt::Alignment side, QSize size, const QRectF &plotArea,
                 const AxisStyle &style)
{
    // The chart is larger than the image, because it hides labels that come near its edge.
    constexpr int rim = 200;
    axis->setLabelsFont(style.font);
    axis->setLabelsColor(style.text);
    axis->setLinePenColor(style.line);
    axis->setGridLineVisible(false);
    axis->setTruncateLabels(false);
    QGraphicsScene scene;
    auto *chart = new QChart;
    scene.addItem(chart);
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->setLocalizeNumbers(true);
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    chart->setLocale(locale);
    chart->addAxis(axis, side);
    chart->resize(size + QSize(2 * rim, 2 * rim));
    chart->setPlotArea(plotArea.translated(rim, rim));
    chart->layout()->invalidate();
    chart->layout()->activate();

    QImage image(size * style.pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(style.pixelRatio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    scene.render(&painter, QRectF({}, size), QRectF({rim, rim}, size));
    return image;
}

} // namespace

double niceStep(double span, int ticks)
{
    const double power = std::pow(10, std::floor(std::log10(span / ticks)));
    for (const double factor : {1, 2, 5}) {
        if (span / (factor * power) <= ticks)
            return factor * power;
    }
    return 10 * power;
}

QList<TimeTick> timeTicks(TimeSpan span, double spacing, const WallClock &clock)
{
    constexpr qint64 day = 86'400'000;
    static constexpr std::array<qint64, 24> steps{
        5,       10,      20,        50,        100,       200,        500,        1000,
        2000,    5000,    10'000,    15'000,    30'000,    60'000,     120'000,    300'000,
        600'000, 900'000, 1'800'000, 3'600'000, 7'200'000, 10'800'000, 21'600'000, 43'200'000};
    const auto fitting = std::ranges::lower_bound(steps, qRound64(spacing * 1000));
    const qint64 step =
        fitting != steps.end() ? *fitting : day * static_cast<qint64>(std::ceil(spacing * 1000 / day));
    const QString format = step < 1000 ? u"HH:mm:ss.zzz"_s : step < 60'000 ? u"HH:mm:ss"_s : u"HH:mm"_s;
    QList<TimeTick> ticks;
    for (double time = span.start; time < span.end;) {
        const QDateTime wall = clock(time);
        const qint64 local = wall.toMSecsSinceEpoch() + qint64{wall.offsetFromUtc()} * 1000;
        const qint64 ahead = (step - (local % step + step) % step) % step;
        const QDateTime round = QDateTime::fromMSecsSinceEpoch(local + ahead, QTimeZone::utc());
        time += static_cast<double>(ahead) / 1000;
        const bool isDate = step >= 60'000 && round.time() == QTime(0, 0) && round.date().year() > 1970;
        ticks.append({time, isDate ? round.toString(u"yyyy-MM-dd")
                                   : round.toString(format).chopped(step >= 100 && step < 1000 ? 2 : 0)});
        time += static_cast<double>(step) / 2000;
    }
    return ticks;
}

QImage valueAxisImage(QSize size, int margin, const ValueScale &scale, const AxisStyle &style)
{
    auto *axis = new QValueAxis;
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(scale.step);
    // A hair wider, or a tick right on the end could be left out.
    axis->setRange(scale.low - scale.step * 1e-6, scale.high + scale.step * 1e-6);
    axis->setLabelFormat(
        u"%."_s + QString::number(std::max(0, static_cast<int>(std::ceil(-std::log10(scale.step) - 1e-9)))) +
        u'f');
    return axisImage(axis, Qt::AlignLeft, size,
                     QRectF(size.width() - 1, margin, 50, size.height() - 2 * margin), style);
}

QImage timeAxisImage(QSize size, TimeSpan span, const QList<TimeTick> &ticks, const AxisStyle &style)
{
    auto *axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setRange(0, span.length());
    axis->setStartValue(-span.length());
    for (const TimeTick &tick : ticks) {
        // It takes no label twice, and a clock may show the same time again.
        QString label = tick.label;
        while (axis->categoriesLabels().contains(label))
            label += QChar(0x200B);
        axis->append(label, tick.time - span.start);
    }
    return axisImage(axis, Qt::AlignBottom, size, QRectF(0, -50, size.width(), 50), style);
}

} // namespace pinbench
