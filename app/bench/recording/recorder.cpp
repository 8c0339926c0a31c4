#include "app/bench/recording/recorder.h"

#include "app/bench/tables/table_writer.h"
#include "protocols/base/disk.h"
#include "protocols/base/text.h"

#include <QFileInfo>

namespace pinbench {

Recorder::Recorder(Device &device) : m_device(device)
{
    m_syncer.setMaxThreadCount(1);
    m_ticker.setInterval(500ms);
    connect(&m_ticker, &QTimer::timeout, this, &Recorder::tick);
    connect(&device, &Device::polled, this, &Recorder::takePoll);
    connect(&device, &Device::stateChanged, this, [this] {
        if (isRecording() && !m_device.isOnline() && !m_inGap)
            writeRow();
    });
    connect(&device, &Device::described, this, [this] {
        if (isRecording())
            giveUp(tr("Another board answers at the address now."));
    });
}

Recorder::~Recorder()
{
    blockSignals(true);
    stop();
}

Result<void> Recorder::start(const QString &path, const RecordOptions &options)
{
    if (options.names.isEmpty())
        return invalid(tr("There is no channel to record."));
    const QChar separator = options.decimalComma ? u';' : u',';
    QStringList header{u"time"_s};
    QList<ChannelAnnotation> annotations;
    for (const QString &name : options.names) {
        if (!m_device.readings().contains(name))
            return unknownName(name);
        const ChannelAnnotation &annotation = annotations.emplaceBack(
            options.userUnits ? m_device.annotations().channel(name) : ChannelAnnotation());
        const QString unit =
            annotation.unit.isEmpty() ? unitOf(m_device.readings().domain(name)) : annotation.unit;
        header.append(tableCell((name + u' ' + annotation.label).trimmed() +
                                (options.userUnits && !unit.isEmpty() ? u" [%1]"_s.arg(unit) : QString())));
    }
    stop();
    m_file.setFileName(path);
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered |
                     (options.overwrite ? QIODevice::Truncate : QIODevice::NewOnly)))
        return invalid(tr("Cannot write %1: %2.").arg(path, m_file.errorString()));
    m_options = options;
    m_annotations = annotations;
    m_size = m_rows = m_gapRows = 0;
    m_inGap = m_syncFailed = false;
    const QString line = header.join(separator) + u'\n';
    const QByteArray bytes = line.toUtf8();
    if (const Result<void> written = append(bytes.size() == line.size() ? bytes : "\xEF\xBB\xBF" + bytes);
        !written) {
        m_file.close();
        return invalid(tr("Cannot write %1: %2").arg(path, written.error().message));
    }
    m_clock.start();
    m_due = {};
    m_ticker.start();
    emit changed();
    return {};
}

void Recorder::stop()
{
    if (!isRecording())
        return;
    m_ticker.stop();
    m_syncer.waitForDone();
    syncToDisk(m_file.handle());
    m_file.close();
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
    if (m_syncFailed)
        return giveUp(tr("The disk reports an error."));
    if (!m_device.isOnline())
        takePoll();
    // On another thread, because a slow disk would stall the window. A pipe has no disk.
    if (isRecording() && !m_file.isSequential())
        m_syncer.tryStart(
            [this, handle = m_file.handle()] { m_syncFailed = m_syncFailed || !syncToDisk(handle); });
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
    const ChannelAnnotation &annotation = m_annotations[column];
    QString text = annotation.scale == 1 && annotation.offset == 0
                       ? formatValue(m_device.readings().domain(name), *value)
                       : QString::number(annotation.apply(value->number()), 'g', 7);
    return m_options.decimalComma ? text.replace(u'.', u',') : text;
}

void Recorder::writeRow()
{
    QStringList cells{QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs)};
    for (qsizetype column = 0; column < m_options.names.size(); ++column)
        cells.append(cellFor(column));
    if (const Result<void> written = append(cells.join(m_options.decimalComma ? u';' : u',').toUtf8() + '\n');
        !written)
        return giveUp(written.error().message);
    m_inGap = !m_device.isOnline();
    ++m_rows;
    m_gapRows += m_inGap ? 1 : 0;
}

Result<void> Recorder::append(const QByteArray &bytes)
{
    if (m_file.write(bytes) == bytes.size()) {
        m_size += bytes.size();
        return {};
    }
    const QString cause = m_file.error() == QFile::NoError ? tr("The disk is full") : m_file.errorString();
    m_file.resize(m_size);
    return fail(ErrorKind::Refused, cause + u'.');
}

void Recorder::giveUp(const QString &cause)
{
    stop();
    emit failed(tr("The recording to %1 has stopped. %2 Whole rows in the file: %3.")
                    .arg(path(), cause, QString::number(m_rows)));
}

} // namespace pinbench
