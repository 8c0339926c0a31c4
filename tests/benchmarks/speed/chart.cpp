#include "protocols/base/clock.h"
#include "tests/benchmarks/speed/measuring.h"
#include "widgets/controls/theme.h"
#include "widgets/scope/scope_chart.h"

#include <QRandomGenerator>
#include <QTest>
#include <qcustomplot.h>

#include <numeric>

namespace pinbench::benchmark {

namespace {

struct ChartLoad {
    qint64 rows = 0;
    int channels = 8;
    int lanes = 1;
    int pins = 0;
    QSize size{1200, 600};
};

/// Rows come at 10 Hz.
constexpr double rowSeconds = 0.1;

/// A slow sine for each channel, one above the other, with noise that makes neighbours overlap; and pins that
/// change every two seconds on average.
class NoisySignals
{
public:
    explicit NoisySignals(const ChartLoad &load)
        : samples(load.channels), levels(load.pins), m_span(span(load))
    {
    }

    static double span(const ChartLoad &load) { return static_cast<double>(load.rows) * rowSeconds; }
    [[nodiscard]] double now() const { return static_cast<double>(m_row) * rowSeconds; }

    void next()
    {
        ++m_row;
        const double wave = 0.5 * std::sin(now() / m_span * 33);
        for (std::size_t channel = 0; channel < samples.size(); ++channel)
            samples[channel] = static_cast<float>(static_cast<double>(channel) +
                                                  (channel % 2 == 0 ? wave : -wave) + m_random.bounded(1.0));
        changed.clear();
        for (int pin = 0; pin < levels.size(); ++pin) {
            if (m_random.bounded(20) == 0 || m_row == 1) {
                levels[pin] = 1 - levels[pin];
                changed.append(pin);
            }
        }
    }

    std::vector<float> samples;
    QList<int> levels;
    QList<int> changed;

private:
    double m_span;
    qint64 m_row = 0;
    QRandomGenerator m_random{1};
};

class OurChart
{
public:
    explicit OurChart(const ChartLoad &load)
        : m_load(load), m_signals(load), m_store(load.channels), m_pins(load.pins), m_chart(wallTimeAt, true)
    {
        QList<Trace> traces;
        for (int channel = 0; channel < load.channels; ++channel)
            traces.append({.series = {&m_store, channel},
                           .name = QString("ai%1").arg(channel),
                           .lane = QString::number(channel * load.lanes / load.channels),
                           .range = {.decimals = 3, .unit = "V"},
                           .color = traceColor(channel, m_chart.palette())});
        for (const StepSeries &pin : m_pins)
            traces.append({.series = {.steps = &pin},
                           .name = QString("io%1").arg(traces.size()),
                           .color = Qt::darkGreen});
        m_chart.setTraces(traces);
        m_chart.setLength(NoisySignals::span(load));
        add(load.rows);
    }

    QWidget &widget() { return m_chart; }

    void frame()
    {
        add(1);
        m_chart.advance({0, m_signals.now()});
    }

    [[nodiscard]] bool showsAllLanes() const
    {
        return m_chart.painter().lanesHeight() <= m_chart.painter().plotRect().height();
    }

    /// Whether one sample far above all others is painted up there, once it is in the middle of the data.
    bool showsSpike()
    {
        m_signals.next();
        m_signals.samples[0] = 20;
        m_store.append(m_signals.now(), m_signals.samples);
        add(m_load.rows / 2);
        frame();
        const QImage image = m_chart.viewport()->grab(m_chart.painter().plotRect()).toImage();
        const int y = qRound(m_chart.painter().lanes().first().yOf(19));
        int columns = 0;
        for (int x = 0; x < image.width() && y > 0; ++x)
            columns += image.pixel(x, y) == traceColor(0, m_chart.palette()).rgb() ? 1 : 0;
        return columns == 1;
    }

private:
    void add(qint64 rows)
    {
        for (qint64 row = 0; row < rows; ++row) {
            m_signals.next();
            m_store.append(m_signals.now(), m_signals.samples);
            for (const int pin : std::as_const(m_signals.changed))
                m_pins.at(pin).set(m_signals.now(), m_signals.levels.at(pin));
        }
        m_store.dropBefore(m_store.end() - m_load.rows);
    }

    ChartLoad m_load;
    NoisySignals m_signals;
    SampleStore m_store;
    std::vector<StepSeries> m_pins;
    ScopeChart m_chart;
};

/// Set up for speed: adaptive sampling, lines of one pixel, no antialiasing, and fixed scales. Its pins are
/// step graphs of their changes alone, in one further axis rectangle.
class TheirChart
{
public:
    explicit TheirChart(const ChartLoad &load) : m_load(load), m_signals(load)
    {
        for (int lane = 1; lane < load.lanes + (load.pins > 0 ? 1 : 0); ++lane)
            m_plot.plotLayout()->addElement(lane, 0, new QCPAxisRect(&m_plot));
        const int perLane = load.channels / load.lanes;
        for (int graph = 0; graph < load.channels + load.pins; ++graph) {
            const bool isPin = graph >= load.channels;
            const int lane = isPin ? load.lanes : graph / perLane;
            QCPAxis *values = m_plot.axisRect(lane)->axis(QCPAxis::atLeft);
            values->setRange(isPin ? QCPRange(0, 1.5 * load.pins)
                                   : QCPRange(lane * perLane - 2, (lane + 1) * perLane + 2));
            QCPGraph *added = m_plot.addGraph(m_plot.axisRect(lane)->axis(QCPAxis::atBottom), values);
            added->setPen(QPen(traceColor(graph, m_plot.palette()), 1));
            added->setLineStyle(isPin ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
        }
        if (load.pins > 0)
            m_plot.plotLayout()->setRowStretchFactor(load.lanes, load.lanes);
        m_plot.setNotAntialiasedElements(QCP::aeAll);
        m_plot.legend->setVisible(load.pins == 0);
        add(load.rows);
    }

    QWidget &widget() { return m_plot; }

    void frame()
    {
        add(1);
        const double start = m_signals.now() - NoisySignals::span(m_load);
        for (int graph = 0; graph < m_plot.graphCount(); ++graph) {
            m_plot.graph(graph)->data()->removeBefore(start);
            m_plot.graph(graph)->keyAxis()->setRange(start, m_signals.now());
        }
        m_plot.replot();
    }

private:
    void add(qint64 rows)
    {
        for (qint64 row = 0; row < rows; ++row) {
            m_signals.next();
            for (int channel = 0; channel < m_load.channels; ++channel)
                m_plot.graph(channel)->addData(m_signals.now(), m_signals.samples.at(channel));
            for (const int pin : std::as_const(m_signals.changed))
                m_plot.graph(m_load.channels + pin)
                    ->addData(m_signals.now(), 1.5 * pin + m_signals.levels.at(pin));
        }
    }

    ChartLoad m_load;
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
double frameMilliseconds(Chart &chart, QSize size)
{
    QWidget &widget = chart.widget();
    widget.resize(size);
    widget.show();
    if (!QTest::qWaitForWindowExposed(&widget))
        qFatal("The chart did not appear.");
    PaintCounter paints;
    auto *view = qobject_cast<QAbstractScrollArea *>(&widget);
    (view != nullptr ? view->viewport() : &widget)->installEventFilter(&paints);
    QList<double> times;
    for (int frame = 0; frame < 410; ++frame) {
        QElapsedTimer timer;
        timer.start();
        const int before = paints.count;
        chart.frame();
        while (paints.count == before)
            QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        times.append(millisecondsOf(timer));
    }
    // The mean, because our axes are drawn again only now and then.
    return std::accumulate(times.cbegin() + 10, times.cend(), 0.0) / static_cast<double>(times.size() - 10);
}

QString timeAndRatio(double time, double baseline)
{
    return QString("%1 (%2)").arg(figure(time, 2, "ms"), figure(time / baseline, 2, "×"));
}

double compareCharts(const QString &what, const ChartLoad &load, double mostRatio)
{
    const auto timeOf = [&load](auto &&chart) { return frameMilliseconds(chart, load.size); };
    const double theirs = timeOf(TheirChart(load));
    OurChart chart(load);
    const double ours = timeOf(chart);
    if (!chart.showsAllLanes())
        qFatal("Not all lanes are in view.");
    print({what, timeAndRatio(ours, theirs), "QCustomPlot: " + figure(theirs, 2, "ms"),
           figure(mostRatio, 2, "× or less"), ours / theirs <= mostRatio});
    return ours;
}

} // namespace

void measureChart()
{
    double small = 0;
    for (const qint64 rows : {300, 1000, 3000, 10'000, 30'000, 100'000, 1'000'000}) {
        const double time = compareCharts("Scope frame, 8 × " + figure(static_cast<double>(rows), 0), {rows},
                                          rows < 100'000 ? 1 : 0.25);
        small = rows == 100'000 ? time : small;
    }
    // A day is about what the history keeps of them.
    compareCharts("Scope frame, 16 signals in 4 lanes and 32 pins, a day at 10 Hz, 1920 × 1080",
                  {864'000, 16, 4, 32, {1920, 1080}}, 0.5);

    const ChartLoad load{10'000'000};
    OurChart chart(load);
    const double large = frameMilliseconds(chart, load.size);
    const bool spike = chart.showsSpike();
    print({"Scope frame, 8 × 10,000,000",
           timeAndRatio(large, small) + (spike ? ", spike shown" : ", spike lost"),
           "ours at 100,000: " + figure(small, 2, "ms"), "1.3 × or less, and a one-sample spike shows",
           large / small <= 1.3 && spike});
}

} // namespace pinbench::benchmark
