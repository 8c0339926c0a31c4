#include "app/cli/context.h"

#include "app/bench/live/journal_entry.h"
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

Context::Context(const QCommandLineParser &parser, LinkOptions link)
    : m_parser(parser), m_bench(m_document, {.device = {.link = link, .pollInterval = 0ms},
                                             .onRequest = true,
                                             .overrulesTimeouts = parser.isSet(u"timeout"_s),
                                             .adapter = parser.value(u"interface"_s)})
{
    connect(&m_bench, &Bench::troubled, this, &Context::tell);
}

Task<Device *> Context::connectToBoard(Fitted fitted)
{
    CO_LET(address, parseAddress(arguments().value(0)));
    setSubject(address.toString());
    Result<WorkspaceBoard> board = WorkspaceBoard{.address = address};
    if (fitted == Fitted::ByOptions)
        board = co_await withFittingOptions(*this, *board);
    CO_TRY(board);
    setSubject(board->address->toString());
    Device &device = openAlone(*board);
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

Device &Context::openAlone(WorkspaceBoard board)
{
    board.key = newId();
    m_document.open({.boards = {board}});
    return m_bench.connectTo(board.key);
}

Result<WorkspaceFile> Context::openWorkspace()
{
    TRY_LET(file, readWorkspaceFile(arguments().constFirst()));
    m_document.open(file.workspace);
    return file;
}

Result<void> Context::saveIfChanged(const WorkspaceFile &file) const
{
    if (const Workspace stored = workspace().asStored(); stored != file.workspace)
        TRY(saveWorkspace(file.path, stored, file.fingerprint));
    return {};
}

void Context::tellCaution()
{
    const QList<Device *> &boards = m_bench.boards();
    for (const Device *device : boards) {
        if (!device->isOnline() && !m_toldCautions.contains(device))
            continue;
        const QString caution = device->driver().caution();
        // A command on one address has its board in front of every message already.
        const QString name = m_subject.isEmpty() ? m_bench.entry(*device).stored().title() : QString();
        if (std::exchange(m_toldCautions[device], caution) != caution && !caution.isEmpty())
            tell(joined({name, caution}, u": "_s));
    }

    const QList<JournalEntry> leftovers =
        boards.isEmpty() || !m_tellsLeftovers ? QList<JournalEntry>() : readLeftovers();
    for (const JournalEntry &left : leftovers) {
        const auto board =
            std::ranges::find_if(boards, [&left](const Device *each) { return left.isOf(*each); });
        if (board == boards.end() || m_toldLeftovers.contains(left.path))
            continue;
        if (left.isUndone(**board)) {
            dropJournalEntry(left);
            continue;
        }
        m_toldLeftovers.append(left.path);
        tell(left.account() + u' ' +
             tr("“pinbench-cli restore %1” puts them back, and with --dismiss leaves them.")
                 .arg((*board)->address().toString()));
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
