#include "app/cli/context.h"

#include "app/bench/bench_board.h"
#include "app/bench/journal/journal_entry.h"
#include "app/cli/fitting_options.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "protocols/network/neighbours.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTextStream>
#include <QThread>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace pinbench::cli {
namespace {

bool inputIsTerminal()
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stdin)) != 0;
#else
    return isatty(STDIN_FILENO) != 0;
#endif
}

/// On a thread, so that the connection is kept alive while the user thinks.
Task<QString> readLine(QObject *context)
{
    const Promise<QString> promise;
    const auto line = std::make_shared<QString>();
    QThread *thread = QThread::create([line] { *line = QTextStream(stdin).readLine(); });
    // It has no parent, because a read cannot be cancelled and so may outlive the command.
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    QObject::connect(thread, &QThread::finished, context, [promise, line] { promise.resolve(*line); });
    thread->start();
    return promise.task();
}

} // namespace

Context::Context(const QCommandLineParser &parser, LinkOptions link) : m_parser(parser), m_link(link) {}

Task<Device *> Context::connectToBoard(Fitted fitted)
{
    CO_LET(address, parseAddress(arguments().value(0)));
    setSubject(address.toString());
    Result<WorkspaceBoard> board = WorkspaceBoard{.address = address};
    if (fitted == Fitted::ByOptions)
        board = co_await withFittingOptions(*this, *board);
    CO_TRY(board);
    setSubject(board->address.toString());
    Device &device = open(*board, m_link, QString());
    Result<void> online = co_await device.whenOnline();
    if (!online && !online.error().hostIsThere) {
        if (const Result<void> someone = co_await outwaitMovedBoard(device); someone) {
            device.reopenAt(device.address().endpoint);
            online = co_await device.whenOnline();
        }
    }
    CO_TRY(online);
    tellCaution();
    co_return &device;
}

/// At a factory address, the next board is hidden for a while by the one that has left. Fails if that is not
/// the case.
Task<void> Context::outwaitMovedBoard(const Device &device)
{
    const BoardAddress address = device.address();
    const std::optional<Adapter> wire = wireOf(address.ip(), address.endpoint.adapter);
    if (!wire || address.ip() != address.type->factory.ip || movedNeighbour(address.ip(), *wire).isNull())
        co_return cancelled();
    auto *neighbours = new NeighbourCheck;
    neighbours->setParent(this);
    connect(neighbours, &NeighbourCheck::waiting, this, &Context::tellCountdown);
    CO_TRY(co_await neighbours->whoAnswers(address.ip(), *wire, startedTimer()));
    co_return {};
}

Result<QString> Context::adapter() const
{
    const QStringList names = m_parser.values(u"interface"_s);
    if (names.size() > 1)
        return invalid(tr("A connection takes one adapter. Give --interface once."));
    if (!names.isEmpty())
        TRY(adapterNamed(names.first()));
    return names.value(0);
}

void Context::tellCountdown(const QString &countdown)
{
    if (!m_nextCountdown.hasExpired())
        return;
    m_nextCountdown.setRemainingTime(5s);
    tell(countdown);
}

Device &Context::openBoard(const WorkspaceBoard &board)
{
    LinkOptions link = m_link;
    if (board.timeout && !m_parser.isSet(u"timeout"_s))
        link.timeout = *board.timeout;
    return open(board, link, board.title());
}

Device &Context::openAsRemembered(const WorkspaceBoard &board)
{
    Device &device = openBoard(board);
    WorkspaceBoard kept = board;
    kept.pollInterval = device.pollInterval();
    kept.timeout.reset();
    auto *entry = new BenchBoard(device, board.key);
    entry->setParent(&device);
    entry->restore(kept);
    return device;
}

Device &Context::open(const WorkspaceBoard &board, const LinkOptions &link, const QString &name)
{
    const BoardAddress &address = board.address;
    auto *device =
        new Device(m_parser.isSet(u"interface"_s) ? address.via(m_parser.value(u"interface"_s)) : address,
                   {.link = link, .pollInterval = 0ms});
    device->setParent(this);
    device->setLocked(board.locked);
    device->setFitting(board.fitting);
    device->open();
    m_boards.append({device, name});
    return *device;
}

void Context::tellCaution()
{
    for (Opened &board : m_boards) {
        board.wasOnline = board.wasOnline || board.device->isOnline();
        const QString caution = board.wasOnline ? board.device->driver().caution() : QString();
        if (std::exchange(board.toldCaution, caution) != caution && !caution.isEmpty())
            tell(joined({board.name, caution}, u": "_s));
    }
    const QList<JournalEntry> leftovers =
        m_boards.isEmpty() || !m_tellsLeftovers ? QList<JournalEntry>() : readLeftovers();
    for (const JournalEntry &left : leftovers) {
        const auto board =
            std::ranges::find_if(m_boards, [&left](const Opened &each) { return left.isOf(*each.device); });
        if (board == m_boards.end() || m_toldLeftovers.contains(left.path))
            continue;
        if (left.isUndone(*board->device)) {
            dropJournalEntry(left);
            continue;
        }
        m_toldLeftovers.append(left.path);
        tell(left.account() + u' ' +
             tr("“pinbench-cli restore %1” puts them back, and with --dismiss leaves them.")
                 .arg(board->device->address().toString()));
    }
}

Result<std::optional<qint64>> Context::addressOption(const QString &name) const
{
    if (!m_parser.isSet(name))
        return std::nullopt;
    TRY_LET(value, numberOption(m_parser, name, {.maximum = 0xFFFFFFFF}));
    return value.integer();
}

ProgressPtr Context::progress()
{
    auto progress = std::make_shared<Progress>();
    m_sinceProgress.start();
    connect(progress.get(), &Progress::advanced, this,
            [this](const QString &step, qint64 done, qint64 total) {
                if (!m_sinceProgress.hasExpired(1000))
                    return;
                m_sinceProgress.start();
                tell(tr("%1: %2 of %3").arg(step).arg(done).arg(total));
            });
    return progress;
}

Task<void> Context::confirm(QString warning)
{
    if (warning.isEmpty() || m_parser.isSet(u"yes"_s))
        co_return {};
    if (!inputIsTerminal())
        co_return fail(ErrorKind::Invalid, warning, tr("Nothing was sent. Add --yes to go ahead."));
    tell(warning);
    CO_LET(yes, co_await ask(tr("Go ahead?")));
    if (!yes)
        co_return invalid(tr("Nothing was sent."));
    co_return {};
}

bool Context::canAsk() const
{
    return m_parser.isSet(u"yes"_s) || inputIsTerminal();
}

bool Context::hasTerminal()
{
    return inputIsTerminal();
}

Task<QString> Context::askForText(const QString &question)
{
    QTextStream(stderr) << question << ' ';
    return readLine(this);
}

Task<bool> Context::ask(QString question)
{
    QTextStream(stderr) << question << " [y/N] ";
    CO_LET(line, co_await readLine(this));
    const QString answer = line.trimmed().toLower();
    co_return answer == u"y" || answer == u"yes";
}

void Context::print(const QStringList &lines, const QJsonValue &json) const
{
    QTextStream out(stdout);
    if (m_parser.isSet(u"json"_s)) {
        out << (json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject())).toJson();
        return;
    }
    for (const QString &line : lines)
        out << line << '\n';
}

std::function<void(const QString &)> Context::notifier() const
{
    return std::bind_front(&Context::tell, this);
}

void Context::tell(const QString &message) const
{
    QTextStream(stderr) << (m_subject.isEmpty() ? u"pinbench-cli"_s : m_subject) << ": " << message << '\n';
}

Result<Value> numberOption(const QCommandLineParser &parser, const QString &name, const Range &range)
{
    Result<Value> value = parseValue(range, parser.value(name));
    if (!value)
        return invalid(u"--%1: %2"_s.arg(name, value.error().message));
    return value;
}

QJsonValue orNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QString orDash(const QString &text)
{
    return text.isEmpty() ? u"-"_s : text;
}

} // namespace pinbench::cli
