#include "tests/support/faults/trial.h"

#include "protocols/boards/registry.h"
#include "tests/support/rig.h"

namespace pinbench::test {
namespace {

/// Without polls, the only requests are the procedure's.
DeviceOptions unpolled(std::chrono::milliseconds timeout)
{
    return {.link = {.timeout = timeout, .keepAlive = 1h}, .pollInterval = 0ms};
}

/// With one MAC and steady inputs, so that every run sees the same board.
std::unique_ptr<Simulator> steadyBoard(const Procedure &procedure, const QHostAddress &ip)
{
    SimulatorSetup setup =
        parseSimulatorSetup(simulatorAddress(procedure.scheme, ip).toString() + '?' + procedure.options)
            .value();
    if (procedure.scheme != "ethdio48" && procedure.scheme != "modbus")
        setup.options.insert("mac", "02:50:42:00:12:34");
    std::unique_ptr<Simulator> board = setup.address.type->makeSimulator(setup).value();
    Terminals &terminals = board->terminals();
    terminals.disconnectAll();
    for (const char *pin : {"io5", "io16", "p1.3", "p4.0", "di5", "di12", "dio33", "dio47"})
        terminals.hold(pin, 1);
    for (int channel = 0; channel < 4; ++channel)
        terminals.hold("ai" + QString::number(channel), 0.5 + channel);
    if (const Result<void> started = board->start(); !started)
        qFatal("%s", qPrintable(errorText(started)));
    return board;
}

} // namespace

BoardState readingsOf(const Device &device)
{
    const Identity &identity = device.description().identity;
    BoardState state{{"identity", identity.model + ' ' + identity.firmware + ' ' + identity.serial}};
    for (const Bindings::Entry &entry : device.readings().bindings().entries()) {
        const std::optional<Value> value = device.reading(entry.name).value;
        const Setting *setting = device.description().setting(entry.name);
        if (setting != nullptr && setting->persistence == Persistence::Application)
            continue;
        if (value && entry.name != "tcp.connections" && entry.name != "net.address")
            state.insert(entry.name, value->isNumber() ? QString::number(value->number()) : value->word());
    }
    return state;
}

Trial::Trial(const Procedure &procedure, Injection injection, std::chrono::milliseconds timeout,
             const std::array<QHostAddress, 2> &ips)
    : m_procedure(procedure), m_injection(injection),
      m_timeout(timeout), m_rig{.board = steadyBoard(procedure, ips[0]), .spareIp = ips[1]}
{
}

Task<TrialRecord> Trial::run()
{
    m_rig.device = std::make_unique<Device>(m_rig.board->address(), unpolled(m_timeout));
    fitAsSimulated(*m_rig.device);
    m_rig.device->open();
    CO_TRY(co_await m_rig.device->whenOnline());
    if (m_procedure.prepare)
        CO_TRY(co_await m_procedure.prepare(*m_rig.device));
    m_fitting = m_rig.device->fitting();
    if (m_injection.fault == Fault::None) {
        CO_LET(before, co_await witness());
        m_seen.before = before;
    }
    // Out of the device's own signals, inside which it must not be closed and opened.
    CO_TRY(co_await m_delays.wait(0ms));

    m_injector =
        std::make_unique<FaultInjector>(*m_rig.board, m_injection, std::bind_front(&Trial::close, this));
    m_running = true;
    m_seen.result = co_await m_procedure.run(m_rig);
    m_running = false;
    m_injector->disarm();

    // A last request may still be on its way, and a simulator restarts or moves 10 ms after it was told to.
    CO_TRY(co_await m_delays.wait(1ms));
    CO_TRY(co_await m_delays.wait(1ms));
    CO_TRY(co_await m_delays.wait(15ms));
    if (m_rig.device) {
        CO_TRY(co_await settle(*m_rig.device));
        m_seen.believed = readingsOf(*m_rig.device);
        m_seen.caution = m_rig.device->driver().caution();
    }
    m_seen.injected = m_injector->hasInjected();
    m_seen.steps = m_injector->steps();
    m_seen.account = m_injector->account();
    m_seen.writes = m_injector->writes();
    CO_LET(actual, co_await witness());
    m_seen.actual = actual;
    co_return TrialRecord(m_seen);
}

void Trial::close()
{
    if (!m_running)
        return;
    if (m_rig.cancel)
        std::exchange(m_rig.cancel, nullptr)();
    else if (m_injection.fault == Fault::Destroy)
        m_rig.device.reset();
    else
        m_rig.device->close();
    m_seen.outlivedClose = m_running;
}

/// Ends when the device has read all of a board that is at rest. The sweep notices if that never happens.
Task<void> Trial::settle(Device &device)
{
    for (;;) {
        if (device.state() == ConnectionState::Closed || device.address() != m_rig.board->address())
            device.reopenAt(m_rig.board->address().endpoint);
        const bool wasOnline = device.isOnline();
        Result<void> read = co_await device.whenOnline();
        if (wasOnline)
            read = co_await device.refresh();
        const QString machine = device.reading("vm.state").value.value_or(QString()).word();
        const bool atRest = read && machine != "starting" && machine != "stopping";
        const std::chrono::milliseconds pause = atRest ? 0ms : 10ms;
        CO_TRY(co_await m_delays.wait(pause));
        if (atRest)
            co_return {};
    }
}

Task<BoardState> Trial::witness()
{
    for (;;) {
        // Always over TCP, where a board that has moved meanwhile costs no time-out.
        Device device(simulatorAddress(m_rig.board->address().type->scheme, m_rig.board->address().ip()),
                      unpolled(std::chrono::milliseconds(patience)));
        device.setFitting(m_fitting);
        device.open();
        const Result<void> online = co_await device.whenOnline();
        BoardState state = readingsOf(device);
        Result<BoardState> more = BoardState();
        if (online && m_procedure.inspect)
            more = co_await m_procedure.inspect(device);
        const QString machine = state.value("vm.state");
        const bool complete = online && more && machine != "starting" && machine != "stopping";
        const std::chrono::milliseconds pause = complete ? 0ms : 20ms;
        CO_TRY(co_await m_delays.wait(pause));
        if (complete) {
            state.insert(*more);
            co_return state;
        }
    }
}

} // namespace pinbench::test
