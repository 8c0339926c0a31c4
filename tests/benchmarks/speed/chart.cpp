#include "protocols/device/history/sample_store.h"
#include "tests/benchmarks/speed/measuring.h"
#include "widgets/analog/strip_chart.h"
#include "widgets/controls/theme.h"

#include <QRandomGenerator>
#include <QTest>

#include <qcustomplot.h>

namespace pinbench::benchmark {
namespace {

constexpr int chartChannels = 8;
constexpr QSize chartSize(1200, 600);
constexpr double chartSpan = 1000;
constexpr int samplesPerFrame = 10;

/// A slow sine for each channel, one above the other, with noise that makes neighbours overlap.
class NoisySignals
{
public:
    explicit NoisySignals(qint64 rows) : m_step(chartSpan / static_cast<double>(rows)) {}

    [[nodiscard]] double now() const { return static_cast<double>(m_row) * m_step; }
    std::array<float, chartChannels> next()
    {
        ++m_row;
        const double wave = 0.5 * std::sin(now() / 30);
        std::array<float, chartChannels> samples{};
        for (int channel = 0; channel < chartChannels; ++channel)
            samples.at(channel) =
                static_cast<float>(channel + (channel % 2 == 0 ? wave : -wave) + m_random.bounded(1.0));
        return samples;
    }

private:
    double m_step;
    qint64 m_row = 0;
    QRandomGenerator m_random{1};
};

class OurChart
{
public:
    explicit OurChart(qint64 rows) : m_signals(rows), m_rows(rows), m_store(chartChannels), m_chart(m_store)
    {
        QList<Trace> traces;
        for (int channel = 0; channel < chartChannels; ++channel)
            traces.append({.column = channel,
                           .name = QString("ai%1").arg(channel),
                           .unit = "V",
                           .color = traceColor(channel, m_chart.palette())});
        m_chart.setTraces(traces);
        m_chart.setSpan(chartSpan);
        add(rows);
    }

    QWidget &widget() { return m_chart; }
    void frame()
    {
        add(samplesPerFrame);
        m_chart.advanceTo(m_signals.now());
    }

    /// Whether one sample far above all others is painted up there, once it is in the middle of the data.
    bool showsSpike(qint64 rows)
    {
        auto samples = m_signals.next();
        samples[0] = 20;
        m_store.append(m_signals.now(), samples);
        add(rows / 2);
        frame();
        QCoreApplication::processEvents();
        const QImage image = m_chart.grab().toImage();
        const QRect area = m_chart.chart()->plotArea().toRect();
        const ChartRange &range = m_chart.range();
        const int y = area.bottom() - qRound((19 - range.low) / (range.high - range.low) * area.height());
        int columns = 0;
        for (int x = area.left(); x < area.right() && y > area.top(); ++x)
            columns += image.pixel(x, y) == traceColor(0, m_chart.palette()).rgb() ? 1 : 0;
        return columns == 1;
    }

private:
    void add(qint64 rows)
    {
        for (qint64 row = 0; row < rows; ++row) {
            const auto samples = m_signals.next();
            m_store.append(m_signals.now(), samples);
        }
        m_store.dropBefore(m_store.end() - m_rows);
    }

    NoisySignals m_signals;
    qint64 m_rows;
    SampleStore m_store;
    StripChart m_chart;
};

/// Set up for speed: adaptive sampling, lines of one pixel, no antialiasing, and a fixed scale.
class TheirChart
{
public:
    explicit TheirChart(qint64 rows) : m_signals(rows)
    {
        for (int channel = 0; channel < chartChannels; ++channel)
            m_plot.addGraph()->setPen(QPen(traceColor(channel, m_plot.palette()), 1));
        m_plot.setNotAntialiasedElements(QCP::aeAll);
        m_plot.legend->setVisible(true);
        m_plot.yAxis->setRange(-2, 10);
        add(rows);
    }

    QWidget &widget() { return m_plot; }
    void frame()
    {
        add(samplesPerFrame);
        for (int channel = 0; channel < chartChannels; ++channel)
            m_plot.graph(channel)->data()->removeBefore(m_signals.now() - chartSpan);
        m_plot.xAxis->setRange(m_signals.now() - chartSpan, m_signals.now());
        m_plot.replot();
    }

private:
    void add(qint64 rows)
    {
        for (qint64 row = 0; row < rows; ++row) {
            const auto samples = m_signals.next();
            for (int channel = 0; channel < chartChannels; ++channel)
                m_plot.graph(channel)->addData(m_signals.now(), samples.at(channel));
        }
    }

    NoisySignals m_signals;
    QCustomPlot m_plot;
};

class PaintCounter : public QObject
{
public:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        count += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

    int count = 0;
};

/// From handing over new samples until they are on the screen.
template <typename Chart>
double frameMilliseconds(Chart &chart)
{
    QWidget &widget = chart.widget();
    widget.resize(chartSize);
    widget.show();
    if (!QTest::qWaitForWindowExposed(&widget))
        qFatal("The chart did not appear.");
    PaintCounter paints;
    auto *view = qobject_cast<QAbstractScrollArea *>(&widget);
    (view != nullptr ? view->viewport() : &widget)->installEventFilter(&paints);
    QList<double> times;
    for (int frame = 0; frame < 200; ++frame) {
        QElapsedTimer timer;
        timer.start();
        const int before = paints.count;
        chart.frame();
        while (paints.count == before)
            QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        times.append(millisecondsOf(timer));
    }
    return median(times);
}

QString timeAndRatio(double time, double baseline)
{
    return QString("%1 (%2)").arg(figure(time, 1, "ms"), figure(time / baseline, 2, "×"));
}

double compareCharts(qint64 rows, std::optional<double> mostRatio)
{
    const auto timeOf = [](auto &&chart) { return frameMilliseconds(chart); };
    const double ours = timeOf(OurChart(rows));
    const double theirs = timeOf(TheirChart(rows));
    print({"Chart frame, 8 × " + figure(static_cast<double>(rows), 0), timeAndRatio(ours, theirs),
           "QCustomPlot: " + figure(theirs, 1, "ms"),
           mostRatio ? figure(*mostRatio, 1, "× or less") : QString(),
           mostRatio ? std::optional(ours / theirs <= *mostRatio) : std::nullopt});
    return ours;
}

} // namespace

void measureChart()
{
    // So few samples are drawn as lines.
    compareCharts(1000, std::nullopt);
    const double small = compareCharts(100'000, 1);
    compareCharts(1'000'000, 0.5);
    constexpr qint64 rows = 10'000'000;
    OurChart chart(rows);
    const double large = frameMilliseconds(chart);
    const bool spike = chart.showsSpike(rows);
    print({"Chart frame, 8 × 10,000,000",
           timeAndRatio(large, small) + (spike ? ", spike shown" : ", spike lost"),
           "ours at 100,000: " + figure(small, 1, "ms"), "1.3 × or less, and a one-sample spike shows",
           large / small <= 1.3 && spike});
}

} // namespace pinbench::benchmark
