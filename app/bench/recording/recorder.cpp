#include "app/bench/recording/recorder.h"

#include "protocols/base/clock.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"

#include <QSet>

#include <cmath>

namespace pinbench {

namespace {

constexpr qint64 longestBacklog = 16 << 20;
/// Polls jitter by this many seconds.
constexpr double pollSlack = 0.05;

double secondsOf(std::chrono::duration<double> time)
{
    return time.count();
}

QString recordedCell(const RecordColumn &column, bool decimalComma)
{
    const std::optional<Value> value = column.device->reading(column.name).value;
    if (!value || !value->isNumber())
        return value ? tableCell(value->word()) : QString();
    const Domain domain = column.device->readings().domain(column.name);
    const QString unit = unitOf(domain);
    if ((!column.ownUnit.isEmpty() && unit != column.ownUnit) || !column.signal.fits(unit))
        return {};
    if (const std::optional<double> limit = column.signal.brokenWireLimit(unit);
        limit && value->number() < *limit && !column.device->readings().isWritable(column.name))
        return {};
    // A count may need all of its ten digits.
    QString text = !column.signal.isScaled()
                       ? formatValue(domain, *value)
                       : QString::number(column.signal.apply(value->number()), 'g', unit.isEmpty() ? 12 : 7);
    return decimalComma ? text.replace(u'.', u',') : text;
}

} // namespace

RecordColumn RecordColumn::withUnit(Device &device, const QString &name, const QString &caption,
                                    const Signal &signal)
{
    const std::optional<KnownChannel> channel = channelOf(device, name);
    const QString own = channel ? channel->range.unit : unitOf(device.readings().domain(name));
    const Signal fitted = signal.fittedTo(own);
    const QString unit = fitted.unit.isEmpty() ? own : fitted.unit;
    return {&device, name, caption + (unit.isEmpty() ? QString() : u" [%1]"_s.arg(unit)), fitted, own};
}

Recorder::Recorder()
{
    m_ticker.setInterval(500ms);
    connect(&m_ticker, &QTimer::timeout, this, &Recorder::tick);
}

Recorder::~Recorder()
{
    blockSignals(true);
    stop();
}

double Recorder::seconds() const
{
    return benchTime() - m_began;
}

void Recorder::start(const QString &path, const RecordOptions &options,
                     const std::function<void(const Result<void> &)> &done)
{
    if (options.columns.isEmpty())
        return done(invalid(tr("There is no channel to record.")));
    m_options = options;
    m_path = path;
    QStringList header{u"time"_s};
    if (options.elapsed)
        header.append(u"elapsed"_s);
    for (const RecordColumn &column : options.columns) {
        header.append(tableCell(column.heading));
        if (!covers(*column.device))
            follow(*column.device);
    }
    const QString line = header.join(options.decimalComma ? u';' : u',') + u'\n';
    const QByteArray utf8 = line.toUtf8();
    const QByteArray bytes = utf8.size() == line.size() ? utf8 : "\xEF\xBB\xBF" + utf8;
    m_worker.run(
        [this, path, overwrite = options.overwrite, bytes] { return m_file.open(path, overwrite, bytes); },
        [this, done](const Result<void> &opened) {
            if (opened) {
                m_recording = true;
                m_began = m_due = m_partBegan = benchTime();
                m_awake.emplace(tr("It is recording."));
                m_ticker.start();
                emit changed();
            }
            done(opened);
        });
}

void Recorder::follow(Device &device)
{
    m_boards.insert(&device, {&device, benchTime()});
    connect(&device, &Device::polled, this, [this, &device] { notePoll(device); });
    connect(&device, &Device::stateChanged, this, [this, &device] {
        if (device.isHeld() && m_options.stopsWhenHeld)
            finish(tr("Another board answers at the address now."));
        if (isRecording() && !device.isOnline() && !m_inGap)
            writeRow();
    });
    connect(&device, &Device::described, this, [this] {
        if (m_options.stopsWhenHeld)
            finish(tr("Another board answers at the address now."));
    });
}

void Recorder::moveColumn(qsizetype index, Device *device, const QString &channel)
{
    m_options.columns[index].device = device;
    m_options.columns[index].name = channel;
    if (device != nullptr && !covers(*device))
        follow(*device);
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
    m_awake.reset();
    m_worker.run(
        [this, cause] {
            m_file.close();
            return std::tuple(m_file.failure().isEmpty() ? cause : m_file.failure(), m_file.rows(),
                              m_file.path());
        },
        [this](const std::tuple<QString, qint64, QString> &end) {
            const auto &[failure, rows, path] = end;
            m_path = path;
            if (failure.isEmpty())
                emit stopped();
            else if (rows == 0)
                emit failed(tr("The recording to %1 has stopped. %2").arg(path, failure));
            else
                emit failed(tr("The recording to %1 has stopped. %2 The file has %n whole row(s).", nullptr,
                               static_cast<int>(rows))
                                .arg(path, failure));
        });
    emit changed();
}

void Recorder::notePoll(const Device &device)
{
    Board &polled = m_boards[&device];
    polled.lastPoll = benchTime();
    // A row waits for the boards that are polled as often as this one, but not beyond this one's next poll.
    const bool again = std::exchange(polled.polledSinceRow, true);
    const bool complete = std::ranges::all_of(std::as_const(m_boards), [&device](const Board &board) {
        return board.polledSinceRow || !board.device || !board.device->isOnline() ||
               board.device->pollInterval() > device.pollInterval();
    });
    if (!complete && !again)
        return;
    writeRowIfDue();
    for (Board &board : m_boards)
        board.polledSinceRow = !complete && board.device == &device;
}

bool Recorder::isRead(const Device *device, double now) const
{
    // One that has fallen silent must not repeat its last values until its time-out.
    const auto board = m_boards.constFind(device);
    return device != nullptr && device->isOnline() &&
           now - board->lastPoll <=
               2 * (secondsOf(device->pollInterval()) + secondsOf(device->roundTrip()) + pollSlack);
}

void Recorder::writeRowIfDue()
{
    const double now = benchTime();
    const double interval = secondsOf(m_options.interval);
    if (!isRecording() || now + std::min(interval / 2, pollSlack) < m_due)
        return;
    m_due = m_due + interval > now ? m_due + interval : now + interval;
    writeRow();
}

void Recorder::tick()
{
    if (std::ranges::none_of(std::as_const(m_boards),
                             [](const Board &board) { return board.device && board.device->isOnline(); }))
        writeRowIfDue();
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

void Recorder::writeRow()
{
    const double now = benchTime();
    double usual = secondsOf(m_options.interval);
    QSet<const Device *> read;
    for (const Board &board : std::as_const(m_boards)) {
        if (isRead(board.device, now)) {
            read.insert(board.device);
            usual = std::max(usual,
                             secondsOf(board.device->pollInterval()) + secondsOf(board.device->roundTrip()));
        }
    }
    // The computer has slept, or this program was stopped.
    if (m_rows > 0 && !read.isEmpty() && now - m_lastRow > 2 * usual + 1.5) {
        append(m_lastRow + usual, m_lastWallTime.addMSecs(qRound64(usual * 1000)),
               QStringList(m_options.columns.size()));
        ++m_gapRows;
    }
    if (m_options.split && now - m_partBegan >= m_options.split->count()) {
        m_partBegan = now - std::fmod(now - m_partBegan, m_options.split->count());
        m_worker.run([this] { m_file.openNextPart(); });
    }
    QStringList cells;
    for (const RecordColumn &column : std::as_const(m_options.columns))
        cells.append(read.contains(column.device) ? recordedCell(column, m_options.decimalComma) : QString());
    m_inGap = read.size() < m_boards.size();
    m_gapRows += m_inGap ? 1 : 0;
    append(now, QDateTime::currentDateTimeUtc(), cells);
}

void Recorder::append(double time, const QDateTime &wallTime, const QStringList &cells)
{
    m_lastRow = time;
    m_lastWallTime = wallTime;
    const QChar mark = m_options.decimalComma ? u',' : u'.';
    QStringList times{m_options.localTimes
                          ? wallTime.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss.zzz").replace(u'.', mark)
                          : wallTime.toString(Qt::ISODateWithMs)};
    if (m_options.elapsed)
        times.append(QString::number(time - m_began, 'f', 3).replace(u'.', mark));
    const QByteArray row = (times + cells).join(m_options.decimalComma ? u';' : u',').toUtf8() + '\n';
    if (m_backlog > longestBacklog)
        return finish(tr("The disk does not keep up."));
    m_backlog += row.size();
    m_worker.run([this, row] {
        m_file.append(row);
        m_backlog -= row.size();
    });
    ++m_rows;
}

} // namespace pinbench
