#include "protocols/base/clock.h"
#include "protocols/device/history/sample_store.h"
#include "tests/support/testing.h"
#include "widgets/scope/scope_chart.h"

#include <QRandomGenerator>

namespace pinbench::test {

class SampleStoreTest : public QObject
{
    Q_OBJECT

private:
    /// The pixel columns of the chart that hold pure red.
    static QList<int> redColumns(const SampleStore &store, double span, int *topmost = nullptr)
    {
        ScopeChart chart(wallTimeAt, false);
        chart.resize(900, 400);
        chart.show();
        chart.setTraces({{.series = {&store}, .name = "a", .lane = "V", .color = Qt::red}});
        chart.advance({0, span});
        chart.resetView();
        QCoreApplication::processEvents();
        const QImage image = chart.viewport()->grab(chart.painter().plotRect()).toImage();
        QList<int> columns;
        for (int x = 0; x < image.width(); ++x) {
            for (int y = 0; y < image.height(); ++y) {
                if (const QColor color = image.pixelColor(x, y); color.red() < 200 || color.green() > 130)
                    continue;
                columns.append(x * 100 / image.width());
                if (topmost != nullptr)
                    *topmost = std::min(*topmost, y * 100 / image.height());
                break;
            }
        }
        return columns;
    }

private slots:
    void divisionsStayNearTheirTimes()
    {
        SampleStore store(1);
        QRandomGenerator random(3);
        double now = 0;
        for (int row = 0; row < 200'000; ++row) {
            // Quick, then slow, with an outage between them.
            now += random.bounded(row < 150'000 ? 0.002 : 0.02) + (row == 150'000 ? 50 : 0);
            store.append(now, std::array{1.0F});
        }
        store.dropBefore(50'000);
        constexpr int parts = 300;
        const std::vector<qint64> edges = store.divide(0, now + 10, parts);
        QCOMPARE(edges.front(), store.begin());
        QCOMPARE(edges.back(), store.end());
        QVERIFY(std::ranges::is_sorted(edges));
        const double width = (now + 10) / parts;
        for (int part = 0; part <= parts; ++part) {
            QVERIFY(edges.at(part) >= store.rowAt((part - 0.5) * width));
            QVERIFY(edges.at(part) <= store.rowAt((part + 0.5) * width));
        }
    }
    void summariesMatchAPlainLoopAfterDropping()
    {
        QRandomGenerator random(7);
        SampleStore store(1);
        std::vector<float> all;
        for (int row = 0; row < 5000; ++row) {
            all.push_back(random.bounded(20) == 0 ? NAN : static_cast<float>(random.bounded(-500, 500)));
            store.append(row, {&all.back(), 1});
            store.dropBefore(row - 999);
            const int first = random.bounded(row + 1);
            const int last = random.bounded(first, row + 2);
            float least = INFINITY;
            double sum = 0;
            for (int i = std::max(first, row - 999); i < last; ++i) {
                least = std::fmin(least, all[i]);
                sum += std::isnan(all[i]) ? 0 : all[i];
            }
            const SampleStore::Summary summary = store.summary(0, first, last);
            QCOMPARE(summary.minimum, least);
            QCOMPARE(summary.sum, sum);
        }
        QCOMPARE(store.begin(), 4000);
        QCOMPARE(store.rowAt(4500.5), 4501);
        QCOMPARE(store.rowAt(0), 4000);
    }

    void columnsBeginAndEndAnywhere()
    {
        SampleStore store(1);
        for (int row = 0; row < 3000; ++row) {
            if (row == 1001) {
                store.closeColumn(0);
                QCOMPARE(store.addColumn(), 1);
            }
            store.append(row, std::array{1.0F, 2.0F});
        }
        QCOMPARE(store.summary(0, 0, 3000).sum, 1001);
        QCOMPARE(store.summary(1, 0, 3000).sum, 2 * 1999);
        QVERIFY(std::isnan(store.sample(0, 1001)) && std::isnan(store.sample(1, 1000)));
    }

    void timeOfflineIsAGap_data()
    {
        QTest::addColumn<int>("rate");
        QTest::newRow("lines") << 2;
        QTest::newRow("columns") << 500;
    }

    void timeOfflineIsAGap()
    {
        QFETCH(int, rate);
        SampleStore store(1);
        for (int row = 0; row < 100 * rate; ++row) {
            const double time = static_cast<double>(row) / rate;
            const auto sample = static_cast<float>(time);
            if (time > 40 && time < 60)
                store.appendGap(time);
            else
                store.append(time, {&sample, 1});
        }
        const QList<int> columns = redColumns(store, 100);
        for (int percent = 2; percent < 98; ++percent) {
            if (std::abs(std::abs(percent - 50) - 10) > 1)
                QCOMPARE(columns.contains(percent), percent < 40 || percent > 60);
        }
    }

    void singleSpikeShowsAmongManySamples()
    {
        SampleStore store(1);
        for (int row = 0; row < 200000; ++row) {
            const float sample = row == 123457 ? 10 : 0;
            store.append(row / 1000.0, {&sample, 1});
        }
        int topmost = 100;
        QVERIFY(!redColumns(store, 200, &topmost).isEmpty());
        QVERIFY(topmost < 25);
    }
};

PINBENCH_TEST(SampleStoreTest)

} // namespace pinbench::test

#include "sample_store_test.moc"
