#include "protocols/discovery/prober.h"

#include "protocols/base/text.h"

namespace pinbench {
namespace {

constexpr std::chrono::milliseconds longestLook = 700ms;

} // namespace

ShortConnections::ShortConnections(LinkOptions options) : m_options(options)
{
    m_options.reconnect = false;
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
}

Task<DevicePtr> ShortConnections::openWith(BoardAddress address, LinkOptions link)
{
    const DeviceOptions options{.link = link, .pollInterval = 0ms};
    DevicePtr device(new Device(address, options));
    device->setParent(this);
    device->open();
    CO_TRY(co_await device->whenOnline());
    co_return std::move(device);
}

Task<DevicePtr> ShortConnections::open(BoardAddress address)
{
    return openWith(address, m_options);
}

Task<FoundBoard> ShortConnections::lookAt(BoardAddress address)
{
    LinkOptions brief = m_options;
    brief.timeout = std::min(brief.timeout, longestLook);
    // Most hosts of a subnet refuse for good.
    brief.refusalGrace = 0ms;
    CO_LET(device, co_await openWith(address, brief));
    co_return foundFrom(*device);
}

FoundBoard foundFrom(const Device &device)
{
    FoundBoard board{.type = device.address().type,
                     .identity = device.description().identity,
                     .settings = device.driver().reportedNetwork()};
    board.settings.network.ip = device.peer();
    return board;
}

struct Prober::Work {
    QList<BoardAddress> addresses;
    qsizetype next = 0;
    qsizetype done = 0;
    ProbeResult result;
};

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
    bool whole = true;
    for (Task<void> &worker : workers) {
        const Result<void> ended = co_await worker;
        whole = whole && ended;
    }
    if (!whole)
        co_return cancelled();
    co_return std::move(work.result);
}

Task<void> Prober::workOff(Work &work)
{
    while (work.next < work.addresses.size()) {
        const BoardAddress address = work.addresses.at(work.next++);
        const Result<FoundBoard> board = co_await m_connections.lookAt(address);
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
                                     const std::function<bool(const BoardType &)> &wanted)
{
    QList<BoardAddress> addresses;
    for (const QHostAddress &host : hosts) {
        for (const BoardType &type : types) {
            if (!wanted || wanted(type))
                addresses.append(BoardAddress::at(type, host));
        }
    }
    return addresses;
}

} // namespace pinbench
