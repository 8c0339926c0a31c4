#include "app/bench/live/bench.h"

#include "app/bench/live/outputs_in_use.h"

namespace pinbench {
namespace {

/// Whether an entry of the document stands for the very board that a device is connected to.
bool isEntryFor(const WorkspaceBoard &board, const Device &device)
{
    return board.address == device.address() && board.known && board.known == device.known();
}

} // namespace

Bench::Bench(Document &document, BenchOptions options) : m_document(document), m_options(std::move(options))
{
    document.setGuard(std::bind_front(outputsCutOff, std::cref(*this)));
    connect(&document, &Document::changed, this, &Bench::follow);
    connect(&document, &Document::waitingChanged, this, [this] {
        m_awaitedOutputs.clear();
        if (m_document.waiting())
            m_whileWaiting.start(100ms);
        else
            m_whileWaiting.stop();
    });
    connect(&m_whileWaiting, &QTimer::timeout, this, &Bench::resumeIfOutputsChanged);
    follow({.opened = true});
}

Bench::~Bench()
{
    blockSignals(true);
    m_document.disconnect(this);
    m_document.setGuard(nullptr);
    m_boards.clear();
    m_byKey.clear();
    m_entries.clear();
    // All are closed before any is deleted, because a plan that ends on one goes on to the others.
    const QList<Device *> devices = findChildren<Device *>(Qt::FindDirectChildrenOnly);
    for (Device *device : devices)
        device->close();
    qDeleteAll(devices);
}

void Bench::follow(const DocumentChange &change)
{
    const QList<Device *> leaving = releaseDevices(change);
    for (Device *device : leaving)
        emit removing(device);
    for (Device *device : leaving)
        device->close();
    if (change.opened) {
        const QHash<QString, Device *> removed = std::exchange(m_removed, {});
        for (Device *device : removed)
            destroy(*device);
    }

    QList<Device *> coming;
    const QList<WorkspaceBoard> boards = workspace().boards;
    for (const WorkspaceBoard &board : boards) {
        if (!change.opened && !change.boards.contains(board.key) && !change.signalsOf.contains(board.key))
            continue;
        if (const Device *device = boardWithKey(board.key)) {
            entry(*device).follow(board);
        } else if (board.address && !m_options.onRequest) {
            provideDevice(board);
            coming.append(boardWithKey(board.key));
        }
    }
    if (!coming.isEmpty())
        listBoards();
    for (Device *device : std::as_const(coming)) {
        if (!entry(*device).stored().disconnected)
            device->open();
        emit added(device);
    }
    m_catalog.follow(change);
}

QList<Device *> Bench::releaseDevices(const DocumentChange &change)
{
    QList<Device *> leaving;
    const QStringList keys = change.opened ? m_byKey.keys() : change.boards.values();
    for (const QString &key : keys) {
        const WorkspaceBoard *board = change.opened ? nullptr : workspace().board(key);
        if (!m_byKey.contains(key) || (board != nullptr && board->address))
            continue;
        Device *device = m_byKey.take(key);
        // Where one step exchanges two entries for the same board, its connection and its page stay.
        const auto heir = std::ranges::find_if(workspace().boards, [&](const WorkspaceBoard &each) {
            return change.boards.contains(each.key) && !m_byKey.contains(each.key) &&
                   isEntryFor(each, *device);
        });
        if (heir != workspace().boards.end()) {
            m_byKey.insert(heir->key, device);
            if (Device *earlier = m_removed.take(heir->key))
                destroy(*earlier);
            continue;
        }
        entry(*device).stopFollowing();
        m_removed.insert(key, device);
        leaving.append(device);
    }
    if (change.boardList || !leaving.isEmpty())
        listBoards();
    return leaving;
}

void Bench::provideDevice(const WorkspaceBoard &board)
{
    const BoardAddress address =
        m_options.adapter.isEmpty() ? *board.address : board.address->via(m_options.adapter);
    Device *device = m_removed.take(board.key);
    if (device != nullptr && device->address() != address)
        destroy(*std::exchange(device, nullptr));
    if (device == nullptr)
        device = &makeDevice(address);
    m_byKey.insert(board.key, device);
    entry(*device).follow(board);
}

Device &Bench::makeDevice(const BoardAddress &address)
{
    auto *device = new Device(address, m_options.device);
    device->setParent(this);
    m_entries.emplace(device, std::make_unique<BenchBoard>(m_document, m_options, *device));
    connect(&entry(*device), &BenchBoard::troubled, this, &Bench::troubled);
    connect(device, &Device::described, this, &Bench::boardDescribed);
    connect(device, &Device::refitted, this, &Bench::boardDescribed);
    connect(device, &Device::stateChanged, this, &Bench::boardStateChanged);
    connect(device, &Device::updated, this, &Bench::boardUpdated);
    return *device;
}

void Bench::listBoards()
{
    m_boards.clear();
    for (const WorkspaceBoard &board : workspace().boards) {
        if (Device *device = boardWithKey(board.key))
            m_boards.append(device);
    }
}

void Bench::destroy(Device &device)
{
    device.disconnect(this);
    m_entries.erase(&device);
    CloseDevice()(&device);
}

Device &Bench::connectTo(const QString &key)
{
    if (boardWithKey(key) == nullptr) {
        provideDevice(*workspace().board(key));
        listBoards();
        emit added(boardWithKey(key));
    }
    Device &device = *boardWithKey(key);
    device.open();
    return device;
}

void Bench::windDown(const QList<Device *> &boards)
{
    for (Device *device : boards) {
        device->pulses().endAll();
        emit windingDown(device);
    }
    for (BenchJob *job : std::as_const(m_jobs))
        job->windDown(boards);
}

bool Bench::isWindingDown(const QList<Device *> &boards) const
{
    return std::ranges::any_of(boards, [this](Device *device) {
        return device->pulses().isBusy() || Journal::hasCheck(*device) ||
               !jobsSwitching(*this, *device).isEmpty();
    });
}

void Bench::resumeIfOutputsChanged()
{
    // Trying the step again can be as costly as a whole import.
    QStringList outputs;
    const QStringList keys = m_document.waiting()->outputs.byBoard.keys();
    for (const QString &key : keys) {
        outputs.append(key);
        if (const Device *device = boardWithKey(key))
            outputs += changedValues(*this, *device) + jobsSwitching(*this, *device);
    }
    if (std::exchange(m_awaitedOutputs, outputs) != outputs)
        m_document.resume();
}

} // namespace pinbench
