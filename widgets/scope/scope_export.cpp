#include "widgets/scope/scope_export.h"

#include "protocols/base/delays.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "widgets/controls/badges.h"

#include <QGuiApplication>
#include <QPainter>

namespace pinbench {

namespace {

QByteArray exportedRow(const QList<Trace> &traces, double time, const QDateTime &wall, QChar separator,
                       const QLocale &locale)
{
    QStringList cells{wall.toString(u"yyyy-MM-dd HH:mm:ss.zzz").replace(u'.', locale.decimalPoint())};
    for (const Trace &trace : traces) {
        const std::optional<double> reading = trace.series.valueAt(time);
        cells.append(reading && !trace.isBroken(*reading)
                         ? formatValue(trace.range, trace.scaling.apply(*reading), locale)
                         : QString());
    }
    return cells.join(separator).toUtf8() + '\n';
}

std::optional<double> nextTimeOf(const QList<Trace> &traces, double time)
{
    std::optional<double> next;
    for (const Trace &trace : traces) {
        if (const std::optional<double> own = trace.series.timeAfter(time); own && (!next || own < next))
            next = own;
    }
    return next;
}

} // namespace

Task<qint64> exportTraces(QString path, QList<Trace> traces, TimeSpan span, WallClock clock,
                          ProgressPtr progress)
{
    constexpr qint64 rowsAtATime = 500;
    const bool decimalComma = QLocale().decimalPoint() == u",";
    const QLocale locale = decimalComma ? QLocale(QLocale::German) : QLocale::c();
    const QChar separator = decimalComma ? u';' : u',';
    QStringList header{u"time"_s};
    for (const Trace &trace : std::as_const(traces))
        header.append(tableCell(trace.name +
                                (trace.range.unit.isEmpty() ? QString() : u" [%1]"_s.arg(trace.range.unit))));
    WholeFileWriter file(path);
    CO_TRY(file.open());
    CO_TRY(file.write("\xEF\xBB\xBF" + header.join(separator).toUtf8() + '\n'));

    Delays delays;
    qint64 rows = 0;
    const bool hasSamples =
        std::ranges::any_of(traces, [](const Trace &trace) { return trace.series.store != nullptr; });
    // Steps say nothing of the ends of the view by themselves.
    std::optional<double> time = hasSamples ? nextTimeOf(traces, span.start) : span.start;
    while (time && time <= span.end) {
        std::optional<double> next = nextTimeOf(traces, *time);
        // A board's pins and samples of one poll share a row.
        for (const double first = *time; next && *next < first + 1e-3; next = nextTimeOf(traces, *time))
            time = next;
        CO_TRY(file.write(exportedRow(traces, *time, clock(*time), separator, locale)));
        time = !next && !hasSamples && time < span.end ? span.end : next;
        if (++rows % rowsAtATime != 0)
            continue;
        emit progress->advanced(Tr::tr("Exporting"),
                                qRound64(1000 * (time.value_or(span.end) - span.start) / span.length()),
                                1000);
        CO_TRY(co_await delays.wait(std::chrono::milliseconds(0)));
        if (progress->isCancelled())
            co_return cancelled();
    }
    CO_TRY(file.commit());
    co_return rows;
}

QImage scopePicture(const QList<Trace> &traces, const ScopeFrame &frame, const WallClock &clock,
                    const QStringList &heading)
{
    constexpr int width = 1400;
    constexpr int margin = 12;
    constexpr double pixelRatio = 1.5;
    const QFont font = QGuiApplication::font();
    const QPalette palette = QGuiApplication::palette();
    const int line = QFontMetrics(font).height();
    ScopePainter scope(clock);
    scope.setTraces(traces);
    // High enough for every lane, and for every name in each.
    int height = 2 * line + 12;
    qsizetype mostNames = 0;
    scope.setLook({width, 0}, font, palette, pixelRatio);
    for (const Lane &lane : scope.lanes())
        mostNames = std::max(mostNames, lane.traces.size());
    for (const Lane &lane : scope.lanes())
        height += lane.isPin() ? 2 * line : line * std::max(13, static_cast<int>(mostNames) + 3);
    const QSize size(width - 2 * margin, height);
    scope.setLook(size, font, palette, pixelRatio);
    scope.fit(frame.span);

    const int top = margin + static_cast<int>(heading.size()) * (line + 4) + 6;
    QImage image(QSize(width, top + height + margin) * pixelRatio, QImage::Format_RGB32);
    if (image.isNull())
        return image;
    image.setDevicePixelRatio(pixelRatio);
    image.fill(palette.color(QPalette::Base));
    QPainter painter(&image);
    painter.setPen(palette.color(QPalette::Text));
    for (int index = 0; index < heading.size(); ++index) {
        painter.setFont(scaledFont(font, index == 0 ? 1.15 : 1, index == 0));
        paintLine(painter, {margin + 6, margin + index * (line + 4), size.width(), line + 4},
                  heading.at(index));
    }
    painter.translate(margin, top);
    scope.paint(painter, QRect({}, size), frame);
    return image;
}

} // namespace pinbench
