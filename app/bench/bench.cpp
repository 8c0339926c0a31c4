#include "app/bench/bench.h"

#include "app/bench/demo/demo_cabinet.h"
#include "app/bench/demo/demo_signals.h"
#include "app/bench/signals/signal_names.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

namespace pinbench {

namespace {

DeviceOptions forBench(DeviceOptions options, TrafficTap &fallback)
{
    options.pollInStep = true;
    if (!options.historyBudget)
        options.historyBudget = std::make_shared<HistoryBudget>();
    if (options.link.tap == nullptr)
        options.link.tap = &fallback;
    return options;
}

bool isKnownAs(const Device &device, const BoardType &type, const Identity &identity)
{
    return device.address().type == &type && device.known() &&
           device.known()->identity.isSame(identity) == true;
}

} // namespace

Bench::Bench(DeviceOptions options)
    : m_options(forBench(options, m_tap)), m_traffic(*m_options.link.tap),
      m_finder(boardTypes(), m_options.link), m_addressing(m_options.link, [this] { return m_boards; }),
      m_locator(m_options.link)
{
    // A cabinet full of boards answers within milliseconds.
    m_announceSoon.setSingleShot(true);
    m_announceSoon.setInterval(60ms);
    connect(&m_announceSoon, &QTimer::timeout, this, &Bench::learnFromScan);
    connect(&m_announceSoon, &QTimer::timeout, this, &Bench::foundChanged);
    connect(&m_finder, &Finder::changed, this, [this] {
        if (!m_announceSoon.isActive())
            m_announceSoon.start();
    });
    connect(&m_temporaryAddresses, &TemporaryAddresses::changed, &m_finder, &Finder::judgeSubnetsAgain);
    connect(&m_addressing, &Addressing::moved, &m_finder, &Finder::update);
}

Bench::~Bench()
{
    blockSignals(true);
    m_checkout.blockSignals(true);
    // All before any is deleted, because a plan that ends on one goes on to the others.
    const QList<Device *> boards = std::exchange(m_boards, {});
    for (Device *device : boards)
        device->close();
    m_finder.cancel();
    m_addressing.cancel();
    for (const auto &each : m_entries)
        forgetDemoOutputs(*each.first);
    m_entries.clear();
    qDeleteAll(findChildren<Device *>(Qt::FindDirectChildrenOnly));
}

Device &Bench::open(const BoardAddress &address)
{
    const BoardAddress place = address.endpoint.adapter.isEmpty() ? address.via(m_adapter) : address;
    const auto there = std::ranges::find(m_boards, place, &Device::address);
    Device &device =
        there != m_boards.end() ? **there : add({.address = place, .pollInterval = m_options.pollInterval});
    device.open();
    return device;
}

Device &Bench::open(const FoundBoard &found)
{
    const KnownBoard scanned{.identity = found.identity, .network = found.settings, .onlyScanned = true};
    Device *device = boardFor(found);
    if (device == nullptr)
        return add({.address = found.address(), .pollInterval = m_options.pollInterval, .known = scanned});
    if (!device->known())
        device->expect(scanned);
    const BoardAddress &present = device->address();
    const BoardAddress there =
        (present.ip() == found.ip() ? present : addressAfter(present, found.settings)).via(found.adapter);
    if (!device->isOnline() && (there != present || there.endpoint.adapter != present.endpoint.adapter))
        device->moveTo(there.endpoint);
    device->open();
    return *device;
}

void Bench::learnFromScan() const
{
    // For its replacement, one day.
    for (const FoundBoard &board : found()) {
        if (Device *device = boardKnownAs(*board.type, board.identity);
            device != nullptr && device->isOnline() && device->peer() == board.ip())
            device->learnNetwork(board.settings);
    }
}

Device &Bench::add(const WorkspaceBoard &board)
{
    auto *device = new Device(board.address, m_options);
    device->setParent(this);
    m_boards.append(device);
    BenchBoard &added =
        *m_entries.emplace(device, std::make_unique<BenchBoard>(*device, newBoardKey())).first->second;
    added.restore(board);
    connect(device, &Device::described, this, [this, device] {
        takeOverFromRemoved(*device);
        emit boardDescribed();
    });
    connect(device, &Device::refitted, this, [this, device] {
        emit signalsChanged(device);
        emit boardDescribed();
    });
    connect(device, &Device::stateChanged, this, [this, device] {
        if (device->isOnline())
            emit signalsChanged(device);
        emit boardStateChanged();
    });
    connect(&device->annotations(), &Annotations::changed, this,
            [this, device] { emit signalsChanged(device); });
    connect(device, &Device::updated, this, &Bench::boardUpdated);
    if (!board.disconnected)
        device->open();
    emit this->added(device);
    return *device;
}

void Bench::remove(Device &device)
{
    const qsizetype place = m_boards.indexOf(&device);
    m_boards.removeAt(place);
    m_removed.append({&device, place, device.state() != ConnectionState::Closed});
    emit removing(&device);
    const QList<Recorder *> recorders = m_recordings.of(device);
    for (Recorder *recorder : recorders) {
        if (std::ranges::none_of(m_boards,
                                 [recorder](const Device *other) { return recorder->covers(*other); }))
            recorder->stop();
    }
    device.close();
}

Device &Bench::undoRemove()
{
    const Removed removed = m_removed.takeLast();
    m_boards.insert(std::min(removed.place, m_boards.size()), removed.device);
    keepTagsUnique(*removed.device);
    if (removed.wasOpen)
        removed.device->open();
    emit added(removed.device);
    return *removed.device;
}

void Bench::forgetDemoOutputs(const Device &device) const
{
    // They end with the program, so nobody is to be reminded of them.
    if (isDemo(device))
        entry(device).byHand().keep();
}

void Bench::destroy(Device &device)
{
    forgetDemoOutputs(device);
    m_entries.erase(&device);
    CloseDevice()(&device);
}

void Bench::takeOverFromRemoved(Device &device)
{
    const auto isSameBoard = [&device](const Removed &removed) {
        const Device &old = *removed.device;
        const Recognition found =
            old.known() ? recognise(*old.known(), *device.known()) : Recognition::Unchecked;
        return old.address().type == device.address().type &&
               (found == Recognition::Same ||
                (found == Recognition::Unchecked && old.address() == device.address()));
    };
    const auto removed = std::ranges::find_if(m_removed, isSameBoard);
    if (removed == m_removed.end() || !device.annotations().channels().isEmpty())
        return;
    Device &old = *removed->device;
    WorkspaceBoard kept = entry(old).capture();
    kept.known.reset();
    const bool heldWork = kept.holdsWork();
    if (!device.annotations().boardName().isEmpty())
        kept.name = device.annotations().boardName();
    m_removed.removeAt(removed - m_removed.begin());
    destroy(old);
    entry(device).restore(kept);
    keepTagsUnique(device);
    if (heldWork)
        emit labelsReturned(&device);
}

Device *Bench::boardKnownAs(const BoardType &type, const Identity &identity, const Device *except) const
{
    const auto match = std::ranges::find_if(m_boards, [&](const Device *device) {
        return device != except && isKnownAs(*device, type, identity);
    });
    return match == m_boards.end() ? nullptr : *match;
}

Device *Bench::impostorOf(const Device &held) const
{
    return held.otherBoard() ? boardKnownAs(*held.address().type, held.otherBoard()->identity, &held)
                             : nullptr;
}

void Bench::claim(const Device &device, const Identity &identity)
{
    const QList<Device *> boards = m_boards;
    for (Device *other : boards) {
        if (other == &device || !isKnownAs(*other, *device.address().type, identity) ||
            other->address().endpoint.transport != device.address().endpoint.transport)
            continue;
        if (!entry(*other).capture().holdsWork() && m_recordings.of(*other).isEmpty()) {
            remove(*other);
            destroy(*m_removed.takeLast().device);
        } else if (other->isOnline()) {
            other->close();
        }
    }
}

void Bench::acceptReplacement(Device &held)
{
    if (!held.otherBoard())
        return;
    claim(held, held.otherBoard()->identity);
    entry(held).acceptReplacement();
}

Device *Bench::boardFor(const FoundBoard &found) const
{
    if (Device *known = boardKnownAs(*found.type, found.identity))
        return known;
    const auto match =
        std::ranges::find_if(m_boards, [&](const Device *device) { return isOpenAs(found, *device); });
    return match == m_boards.end() ? nullptr : *match;
}

Device *Bench::boardWithKey(const QString &key) const
{
    const auto match =
        std::ranges::find_if(m_boards, [&](const Device *device) { return entry(*device).key() == key; });
    return match == m_boards.end() ? nullptr : *match;
}

void Bench::keepTagsUnique(Device &device)
{
    QSet<QString> taken;
    for (const Device *other : std::as_const(m_boards)) {
        if (other == &device)
            continue;
        for (const Signal &signal : other->annotations().channels())
            taken.insert(signal.tag.toLower());
    }
    const QHash<QString, Signal> channels = device.annotations().channels();
    for (auto each = channels.begin(); each != channels.end(); ++each) {
        if (Signal signal = *each; !signal.tag.isEmpty() && taken.contains(signal.tag.toLower())) {
            signal.label = signal.caption();
            signal.tag.clear();
            device.annotations().setChannel(each.key(), signal);
        }
    }
}

void Bench::windDown(const QList<Device *> &boards)
{
    m_locator.stop();
    for (Device *device : boards) {
        device->pulses().endAll();
        emit windingDown(device);
    }
    const PlanControlPtr control = m_checkout.control();
    if (control && (boards == m_boards || std::ranges::any_of(boards, [this](const Device *device) {
                        return m_checkout.runsOn(*device);
                    })))
        control->stop();
}

bool Bench::isWindingDown(const QList<Device *> &boards) const
{
    return std::ranges::any_of(boards, [this](Device *device) {
        return device->pulses().isBusy() || Journal::hasCheck(*device) || m_checkout.runsOn(*device);
    });
}

Workspace Bench::workspaceAsKnown() const
{
    Workspace workspace = m_rest;
    workspace.checkout = m_checkout.state();
    for (const Device *device : m_boards)
        workspace.boards.emplaceBack(entry(*device).capture()).demo = isDemo(*device);
    return workspace;
}

Workspace Bench::workspace() const
{
    Workspace workspace = workspaceAsKnown();
    // The demo's boards are made anew at each start, and their MACs come from their addresses.
    for (WorkspaceBoard &board : workspace.boards) {
        if (board.demo)
            board.known.reset();
    }
    return workspace;
}

Result<void> Bench::replaceBoards(const Workspace &workspace)
{
    if (std::ranges::any_of(workspace.boards, &WorkspaceBoard::demo))
        TRY(startSimulators());
    while (!m_boards.isEmpty())
        remove(*m_boards.constLast());
    while (!m_removed.isEmpty())
        destroy(*m_removed.takeLast().device);
    m_rest = workspace;
    m_checkout.setState(std::exchange(m_rest.checkout, {}));
    QList<WorkspaceBoard> boards = std::exchange(m_rest.boards, {});
    for (WorkspaceBoard &board : boards) {
        for (const std::unique_ptr<Simulator> &simulator : demo()) {
            if (board.demo && simulator->address().type == board.address.type)
                board.address = simulator->address();
        }
        // Two may have one address: a board may have been moved to where its predecessor was.
        add(board);
    }
    emit replaced();
    return {};
}

const Simulators &Bench::demo() const
{
    static const Simulators none;
    return m_demo ? m_demo->simulators() : none;
}

bool Bench::isDemo(const Device &device) const
{
    return std::ranges::any_of(
        demo(), [&](const auto &simulator) { return simulator->address() == device.address(); });
}

Result<void> Bench::startSimulators()
{
    if (!m_demo) {
        TRY_LET(simulators, startDemoBench(DemoSize::WithMapped));
        m_demo = std::make_unique<DemoCabinet>(std::move(simulators));
    }
    return {};
}

Result<void> Bench::startDemo()
{
    TRY(startSimulators());
    if (m_boards.isEmpty() && m_rest.project == Project())
        m_rest.project = demoProject();
    for (const std::unique_ptr<Simulator> &simulator : demo()) {
        Device &device = open(simulator->address());
        if (!device.annotations().boardName().isEmpty())
            continue;
        const WorkspaceBoard board = demoBoard(*simulator->address().type);
        device.setFitting(board.fitting);
        device.annotations().setBoardName(board.name);
        for (auto each = board.channels.begin(); each != board.channels.end(); ++each)
            device.annotations().setChannel(each.key(), *each);
        keepTagsUnique(device);
    }
    if (m_checkout.state().plans.isEmpty())
        m_checkout.setPlans({demoPlan()});
    if (m_rest.scope.traces.isEmpty()) {
        for (const QString &tag : demoScopeTags()) {
            if (const Result<NamedSignal> named = findSignal(workspace(), tag))
                m_rest.scope.traces.append({named->id});
        }
    }
    return {};
}

ScanTargets Bench::demoTargets() const
{
    ScanTargets targets;
    for (const std::unique_ptr<Simulator> &simulator : demo())
        targets.hosts.append(simulator->address().ip());
    return targets;
}

} // namespace pinbench
