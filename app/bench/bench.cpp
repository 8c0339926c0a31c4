#include "app/bench/bench.h"

namespace pinbench {

Bench::Bench(DeviceOptions options)
    : m_options(options), m_scanner(options.link.tap), m_addressChange(options.link)
{
    connect(&m_scanner, &Scanner::found, this, &Bench::remember);
    connect(&m_addressChange, &AddressChange::progressed, this, &Bench::addressChangeProgressed);
}

Bench::~Bench()
{
    blockSignals(true);
    m_scanner.cancel();
    m_addressChange.cancel();
    qDeleteAll(m_boards);
}

Device &Bench::open(const BoardAddress &address)
{
    for (Device *device : std::as_const(m_boards)) {
        if (device->address() == address)
            return *device;
    }
    auto *device = new Device(address, m_options);
    device->setParent(this);
    m_boards.append(device);
    device->open();
    emit opened(device);
    return *device;
}

void Bench::close(Device &device)
{
    if (!m_boards.removeOne(&device))
        return;
    emit closing(&device);
    CloseDevice()(&device);
}

Device *Bench::boardFor(const FoundBoard &found) const
{
    const auto match = std::ranges::find_if(m_boards, [&](const Device *device) {
        const std::optional<Mac> &mac = device->description().identity.mac;
        if (device->address().type != found.type)
            return false;
        return mac ? mac == found.identity.mac : device->address().ip() == found.network.ip;
    });
    return match == m_boards.end() ? nullptr : *match;
}

Result<void> Bench::startDemo()
{
    if (m_demo.empty()) {
        TRY_LET(simulators, startDemoBench());
        m_demo = std::move(simulators);
    }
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

Reach Bench::demoReach() const
{
    Reach reach;
    for (const std::unique_ptr<Simulator> &simulator : m_demo)
        reach.hosts.append(simulator->address().ip());
    return reach;
}

Task<void> Bench::scan(Reach reach)
{
    m_scanner.cancel();
    m_found.clear();
    emit foundChanged();
    CO_TRY(co_await m_scanner.scan(reach));
    co_return {};
}

void Bench::remember(const FoundBoard &board)
{
    const auto known =
        std::ranges::find_if(m_found, [&](const FoundBoard &other) { return other.isSameBoard(board); });
    if (known == m_found.end())
        m_found.append(board);
    else
        *known = board;
    emit foundChanged();
}

Task<AddressOutcome> Bench::changeAddress(AddressRequest request)
{
    QList<QPointer<Device>> affected;
    for (Device *device : std::as_const(m_boards)) {
        const bool sameMac = request.mac && device->description().identity.mac == request.mac;
        if (device->address().type != request.type || !(sameMac || device->address() == request.direct))
            continue;
        if (device->isLocked())
            co_return fail(ErrorKind::Invalid, tr("The board is locked. Nothing was sent."),
                           tr("Unlock it to make changes."));
        affected.append(device);
    }
    for (const QPointer<Device> &device : std::as_const(affected))
        device->close();

    const Result<AddressOutcome> outcome = co_await m_addressChange.run(request);
    const bool moved = outcome && outcome->verdict != AddressOutcome::Verdict::StillAtOldAddress;
    for (const QPointer<Device> &device : std::as_const(affected)) {
        if (m_boards.contains(device.data()))
            device->reopenAt(
                (moved ? device->address().movedTo(request.config.ip) : device->address()).endpoint);
    }
    if (outcome && outcome->verdict == AddressOutcome::Verdict::Confirmed) {
        for (FoundBoard &board : m_found) {
            if (board.type != request.type || board.identity.mac != request.mac)
                continue;
            board.network = request.config;
            board.foreignSubnet = !anyReaches(allAdapters(), request.config.ip);
        }
        emit foundChanged();
    }
    co_return outcome;
}

} // namespace pinbench
