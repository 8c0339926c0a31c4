#include "protocols/discovery/prober.h"

#include "protocols/base/text.h"

namespace pinbench {
namespace {

constexpr std::chrono::milliseconds longestLook = 700ms;

} // namespace

ShortConnections::ShortConnections(LinkOptions options) : m_options(options)
{
    m_options.reconnect = false;
    connect(&m_neighbours, &NeighbourCheck::waiting, this, &ShortConnections::waiting);
}

ShortConnections::~ShortConnections()
{
    cancel();
}

void ShortConnections::cancel()
{
    const QList<Device *> devices = findChildren<Device *>(Qt::FindDirectChildrenOnly);
    for (Device *device : devices)
        device->close();
    m_neighbours.cancel();
}

Task<DevicePtr> ShortConnections::openOnce(BoardAddress address, LinkOptions link, Identity expected)
{
    const DeviceOptions options{.link = link, .pollInterval = 0ms};
    DevicePtr device(new Device(address, options));
    device->setParent(this);
    if (expected.isUnique())
        device->expect(KnownBoard{.identity = expected, .onlyScanned = true});
    device->open();
    CO_TRY(co_await device->whenOnline());
    co_return std::move(device);
}

Task<bool> ShortConnections::outwaitOldEntry(BoardAddress address, QElapsedTimer since)
{
    const std::optional<Adapter> wire = wireOf(address.ip(), address.endpoint.adapter);
    const std::optional<Neighbour> entry = wire ? rememberedNeighbour(address.ip(), *wire) : std::nullopt;
    if (!entry || entry->sinceAnswer.count() <= since.elapsed())
        co_return false;
    CO_TRY(co_await m_neighbours.whoAnswers(address.ip(), *wire, since));
    co_return true;
}

Task<DevicePtr> ShortConnections::openWith(BoardAddress address, LinkOptions link, Identity expected,
                                           OldEntry oldEntry)
{
    const QElapsedTimer since = startedTimer();
    Result<DevicePtr> device = co_await openOnce(address, link, expected);
    if (device || oldEntry == OldEntry::GiveUp || device.error().hostIsThere ||
        device.error().kind == ErrorKind::Cancelled)
        co_return std::move(device);
    CO_LET(waited, co_await outwaitOldEntry(address, since));
    if (waited)
        device = co_await openOnce(address, link, expected);
    co_return std::move(device);
}

Task<DevicePtr> ShortConnections::open(BoardAddress address, Identity expected)
{
    const bool atFactory = !address.ip().isNull() && address.ip() == address.type->factory.ip;
    return openWith(address, m_options, expected, atFactory ? OldEntry::Outwait : OldEntry::GiveUp);
}

Task<FoundBoard> ShortConnections::lookAt(BoardAddress address, Identity expected, OldEntry oldEntry)
{
    LinkOptions brief = m_options;
    brief.timeout = std::min(brief.timeout, longestLook);
    // Most hosts of a subnet refuse for good.
    brief.refusalGrace = 0ms;
    CO_LET(device, co_await openWith(address, brief, expected, oldEntry));
    co_return foundFrom(*device);
}

FoundBoard foundFrom(const Device &device)
{
    FoundBoard board{.type = device.address().type,
                     .identity = device.description().identity,
                     .settings = device.driver().reportedNetwork(),
                     .adapter = device.address().endpoint.adapter};
    board.settings.network.ip = device.peer();
    return board;
}

struct Prober::Work {
    QList<BoardAddress> addresses;
    qsizetype next = 0;
    qsizetype done = 0;
    ProbeResult result;
};

Prober::Prober(LinkOptions options) : m_connections(options)
{
    connect(&m_connections, &ShortConnections::waiting, this, &Prober::waiting);
}

Prober::~Prober()
{
    cancel();
}

Task<ProbeResult> Prober::probe(QList<BoardAddress> addresses)
{
    Work work{addresses};
    std::vector<Task<void>> workers;
    while (work.next < addresses.size() && workers.size() < mostConnections)
        workers.push_back(workOff(work));
    CO_TRY(co_await whenAll(std::move(workers)));
    co_return std::move(work.result);
}

Task<void> Prober::workOff(Work &work)
{
    const Identity anyBoard;
    while (work.next < work.addresses.size()) {
        const BoardAddress address = work.addresses.at(work.next++);
        // New boards follow each other there, and those that answer no broadcast can be found in no other
        // way.
        using enum ShortConnections::OldEntry;
        const auto oldEntry =
            !address.type->discovery && address.ip() == address.type->factory.ip ? Outwait : GiveUp;
        const Result<FoundBoard> board = co_await m_connections.lookAt(address, anyBoard, oldEntry);
        if (!board && board.error().kind == ErrorKind::Cancelled)
            co_return Failure(board.error());
        // On loopback, this computer refuses in the name of every address.
        const bool refusedHere =
            !board && board.error().kind == ErrorKind::Disconnected && address.ip().isLoopback();
        if (board || (board.error().hostIsThere && !refusedHere))
            work.result.alive.append(address.ip());
        if (board) {
            work.result.boards.append(*board);
            emit found(*board);
        }
        emit advanced(++work.done, work.addresses.size());
    }
    co_return {};
}

QList<BoardAddress> addressesToProbe(BoardTypes types, const QList<QHostAddress> &hosts,
                                     const ScanTargets &targets,
                                     const std::function<bool(const BoardType &)> &wanted)
{
    QList<BoardAddress> addresses;
    for (const QHostAddress &host : hosts) {
        const QStringList ways = targets.waysTo(host);
        for (const QString &adapter : ways) {
            for (const BoardType &type : types) {
                if ((targets.mapped || !type.takesMap()) && (!wanted || wanted(type)))
                    addresses.append(BoardAddress::at(type, host).via(adapter));
            }
        }
    }
    return addresses;
}

} // namespace pinbench
