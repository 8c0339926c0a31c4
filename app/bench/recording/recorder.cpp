#include "app/bench/recording/recorder.h"

#include "app/bench/tables/table_writer.h"
#include "protocols/base/text.h"

namespace pinbench {
namespace {

constexpr qint64 longestBacklog = 16 << 20;

} // namespace

Recorder::Recorder(Device &device) : m_device(device)
{
    m_ticker.setInterval(500ms);
    connect(&m_ticker, &QTimer::timeout, this, &Recorder::tick);
    connect(&device, &Device::polled, this, &Recorder::takePoll);
    connect(&device, &Device::stateChanged, this, [this] {
        if (m_device.isHeld() && m_options.stopsWhenHeld)
            finish(tr("Another board answers at the address now."));
        if (isRecording() && !m_device.isOnline() && !m_inGap)
            writeRow();
    });
    connect(&device, &Device::described, this,
            [this] { finish(tr("Another board answers at the address now.")); });
}

Recorder::~Recorder()
{
    blockSignals(true);
    stop();
}

void Recorder::start(const QString &path, const RecordOptions &options,
                     const std::function<void(const Result<void> &)> &done)
{
    if (options.names.isEmpty())
        return done(invalid(tr("There is no channel to record.")));
    const QChar separator = options.decimalComma ? u';' : u',';
    QStringList header{u"time"_s};
    QList<Signal> annotations;
    for (const QString &name : options.names) {
        if (!m_device.readings().contains(name))
            return done(unknownName(name));
        const Signal &annotation =
            annotations.emplaceBack(options.userUnits ? m_device.annotations().channel(name) : Signal());
        const QString unit =
            annotation.unit.isEmpty() ? unitOf(m_device.readings().domain(name)) : annotation.unit;
        header.append(tableCell((name + u' ' + annotation.label).trimmed() +
                                (options.userUnits && !unit.isEmpty() ? u" [%1]"_s.arg(unit) : QString())));
    }
    stop();
    const QString line = header.join(separator) + u'\n';
    const QByteArray utf8 = line.toUtf8();
    const QByteArray bytes = utf8.size() == line.size() ? utf8 : "\xEF\xBB\xBF" + utf8;
    m_worker.run(
        [this, path, overwrite = options.overwrite, bytes] { return m_file.open(path, overwrite, bytes); },
        [this, path, options, annotations, done](const Result<void> &opened) {
            if (opened) {
                m_path = path;
                m_options = options;
                m_annotations = annotations;
                m_rows = m_gapRows = 0;
                m_inGap = false;
                m_recording = true;
                m_clock.start();
                m_due = {};
                m_ticker.start();
                emit changed();
            }
            done(opened);
        });
}

void Recorder::stop()
{
    finish(QString());
}

void Recorder::finish(const QString &cause)
{
    if (!std::exchange(m_recording, false))
        return;
    m_ticker.stop();
    m_worker.run(
        [this, cause] {
            m_file.close();
            return std::pair(m_file.failure().isEmpty() ? cause : m_file.failure(), m_file.rows());
        },
        [this, path = m_path](const std::pair<QString, qint64> &end) {
            if (end.first.isEmpty())
                emit stopped();
            else
                emit failed(tr("The recording to %1 has stopped. %2 Whole rows in the file: %3.")
                                .arg(path, end.first, QString::number(end.second)));
        });
    emit changed();
}

void Recorder::takePoll()
{
    if (!isRecording())
        return;
    // Polls jitter, so one that comes a little before a row is due still gives that row.
    const std::chrono::microseconds now(m_clock.nsecsElapsed() / 1000);
    if (now + std::min<std::chrono::microseconds>(m_options.interval / 2, 50ms) < m_due)
        return;
    m_due = m_due + m_options.interval > now ? m_due + m_options.interval : now + m_options.interval;
    writeRow();
}

void Recorder::tick()
{
    if (!m_device.isOnline())
        takePoll();
    if (!std::exchange(m_checking, true)) {
        m_worker.run(
            [this] {
                m_file.flushSoon();
                return m_file.failure();
            },
            [this](const QString &failure) {
                m_checking = false;
                if (!failure.isEmpty())
                    finish(failure);
            });
    }
    emit changed();
}

QString Recorder::cellFor(qsizetype column) const
{
    const QString &name = m_options.names[column];
    const std::optional<Value> value = m_device.reading(name).value;
    if (!value || !m_device.isOnline())
        return {};
    if (!value->isNumber())
        return tableCell(value->word());
    const Signal &annotation = m_annotations[column];
    QString text = !annotation.isScaled() ? formatValue(m_device.readings().domain(name), *value)
                                          : QString::number(annotation.apply(value->number()), 'g', 7);
    return m_options.decimalComma ? text.replace(u'.', u',') : text;
}

void Recorder::writeRow()
{
    QStringList cells{QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs)};
    for (qsizetype column = 0; column < m_options.names.size(); ++column)
        cells.append(cellFor(column));
    const QByteArray row = cells.join(m_options.decimalComma ? u';' : u',').toUtf8() + '\n';
    if (m_backlog > longestBacklog)
        return finish(tr("The disk does not keep up."));
    m_backlog += row.size();
    m_worker.run([this, row] {
        m_file.append(row);
        m_backlog -= row.size();
    });
    m_inGap = !m_device.isOnline();
    ++m_rows;
    m_gapRows += m_inGap ? 1 : 0;
}

} // namespace pinbench
