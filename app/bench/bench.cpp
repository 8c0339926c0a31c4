#include "app/bench/bench.h"

#include "protocols/boards/registry.h"

namespace pinbench {

namespace {

DeviceOptions forBench(DeviceOptions options, TrafficTap &fallback)
{
    options.pollInStep = true;
    if (options.link.tap == nullptr)
        options.link.tap = &fallback;
    return options;
}

} // namespace

Bench::Bench(DeviceOptions options)
    : m_options(forBench(options, m_tap)), m_traffic(*m_options.link.tap),
      m_finder(boardTypes(), m_options.link), m_addressing(m_options.link, [this] { return m_boards; })
{
    // A cabinet full of boards answers within milliseconds.
    m_announceSoon.setSingleShot(true);
    m_announceSoon.setInterval(60ms);
    connect(&m_announceSoon, &QTimer::timeout, this, &Bench::foundChanged);
    connect(&m_finder, &Finder::changed, this, [this] {
        if (!m_announceSoon.isActive())
            m_announceSoon.start();
    });
    connect(&m_addressing, &Addressing::moved, &m_finder, &Finder::update);
}

Bench::~Bench()
{
    blockSignals(true);
    m_finder.cancel();
    m_addressing.cancel();
    m_jobs.clear();
    qDeleteAll(std::exchange(m_boards, {}));
}

Device &Bench::open(const BoardAddress &address)
{
    for (Device *device : std::as_const(m_boards)) {
        if (device->address() == address)
            return *device;
    }
    return add(address);
}

Device &Bench::add(const BoardAddress &address)
{
    auto *device = new Device(address, m_options);
    device->setParent(this);
    m_boards.append(device);
    m_jobs.emplace(device, std::make_unique<BenchBoard>(*device));
    device->open();
    emit opened(device);
    return *device;
}

void Bench::close(Device &device)
{
    if (!m_boards.removeOne(&device))
        return;
    emit closing(&device);
    m_jobs.erase(&device);
    CloseDevice()(&device);
}

Device *Bench::boardFor(const FoundBoard &found) const
{
    const auto match =
        std::ranges::find_if(m_boards, [&](const Device *device) { return isOpenAs(found, *device); });
    return match == m_boards.end() ? nullptr : *match;
}

Workspace Bench::workspace() const
{
    Workspace workspace;
    for (const Device *device : m_boards)
        workspace.boards.emplaceBack(job(*device).capture()).demo = isDemo(*device);
    return workspace;
}

Result<void> Bench::replaceBoards(const Workspace &workspace)
{
    if (std::ranges::any_of(workspace.boards, &WorkspaceBoard::demo))
        TRY(startSimulators());
    while (!m_boards.isEmpty())
        close(*m_boards.constLast());
    for (const WorkspaceBoard &board : workspace.boards) {
        BoardAddress address = board.address;
        for (const std::unique_ptr<Simulator> &simulator : m_demo) {
            if (board.demo && simulator->address().type == address.type)
                address = simulator->address();
        }
        // Also a second one there: a board may have been moved to where its predecessor was.
        job(add(address)).restore(board);
    }
    return {};
}

bool Bench::isDemo(const Device &device) const
{
    return std::ranges::any_of(
        m_demo, [&](const auto &simulator) { return simulator->address() == device.address(); });
}

Result<void> Bench::startSimulators()
{
    if (m_demo.empty()) {
        TRY_LET(simulators, startDemoBench());
        m_demo = std::move(simulators);
    }
    return {};
}

Result<void> Bench::startDemo()
{
    TRY(startSimulators());
    for (const std::unique_ptr<Simulator> &simulator : m_demo) {
        const BoardType &type = *simulator->address().type;
        Annotations &annotations = open(simulator->address()).annotations();
        if (!annotations.boardName().isEmpty())
            continue;
        annotations.setBoardName(type.demoName);
        for (auto label = type.demoLabels.begin(); label != type.demoLabels.end(); ++label)
            annotations.setLabel(label.key(), label.value());
    }
    return {};
}

ScanTargets Bench::demoTargets() const
{
    ScanTargets targets;
    for (const std::unique_ptr<Simulator> &simulator : m_demo)
        targets.hosts.append(simulator->address().ip());
    return targets;
}

} // namespace pinbench
