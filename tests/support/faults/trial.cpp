#include "tests/support/faults/trial.h"

#include "protocols/boards/registry.h"
#include "tests/support/testing.h"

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
        parseSimulatorSetup(procedure.scheme + "://" + ip.toString() + '?' + procedure.options).value();
    if (procedure.scheme != "ethdio48")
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

Holdings readingsOf(const Device &device)
{
    const Identity &identity = device.description().identity;
    Holdings holdings{{"identity", identity.model + ' ' + identity.firmware + ' ' + identity.serial}};
    for (const Table::Row &row : device.readings().table().rows()) {
        const std::optional<Value> value = device.reading(row.name).value;
        if (value && row.name != "tcp.connections" && row.name != "net.address")
            holdings.insert(row.name, value->isNumber() ? QString::number(value->number()) : value->word());
    }
    return holdings;
}

Trial::Trial(const Procedure &procedure, Strike strike, std::chrono::milliseconds timeout,
             const std::array<QHostAddress, 2> &ips)
    : m_procedure(procedure), m_strike(strike),
      m_timeout(timeout), m_stage{.board = steadyBoard(procedure, ips[0]), .spareIp = ips[1]}
{
}

Task<Sighting> Trial::run()
{
    m_stage.device = std::make_unique<Device>(m_stage.board->address(), unpolled(m_timeout));
    m_stage.device->open();
    CO_TRY(co_await m_stage.device->whenOnline());
    if (m_procedure.prepare)
        CO_TRY(co_await m_procedure.prepare(*m_stage.device));
    if (m_strike.fault == Fault::None) {
        CO_LET(before, co_await witness());
        m_seen.before = before;
    }
    // Out of the device's own signals, inside which it must not be closed and opened.
    CO_TRY(co_await m_delays.wait(0ms));

    m_saboteur = std::make_unique<Saboteur>(*m_stage.board, m_strike, std::bind_front(&Trial::close, this));
    m_running = true;
    m_seen.result = co_await m_procedure.run(m_stage);
    m_running = false;
    m_saboteur->disarm();

    // A last request may still be on its way, and a simulator restarts or moves 10 ms after it was told to.
    CO_TRY(co_await m_delays.wait(1ms));
    CO_TRY(co_await m_delays.wait(1ms));
    CO_TRY(co_await m_delays.wait(15ms));
    if (m_stage.device) {
        CO_TRY(co_await settle(*m_stage.device));
        m_seen.believed = readingsOf(*m_stage.device);
        m_seen.caution = m_stage.device->driver().caution();
    }
    m_seen.struck = m_saboteur->hasStruck();
    m_seen.steps = m_saboteur->steps();
    m_seen.account = m_saboteur->account();
    m_seen.writes = m_saboteur->writes();
    CO_LET(actual, co_await witness());
    m_seen.actual = actual;
    co_return Sighting(m_seen);
}

void Trial::close()
{
    if (!m_running)
        return;
    if (m_stage.cancel)
        std::exchange(m_stage.cancel, nullptr)();
    else if (m_strike.fault == Fault::Destroy)
        m_stage.device.reset();
    else
        m_stage.device->close();
    m_seen.outlivedClose = m_running;
}

/// Ends when the device has read all of a board that is at rest. The sweep notices if that never happens.
Task<void> Trial::settle(Device &device)
{
    for (;;) {
        if (device.presence() == Presence::Closed || device.address() != m_stage.board->address())
            device.reopenAt(m_stage.board->address().endpoint);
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

Task<Holdings> Trial::witness()
{
    for (;;) {
        // Always over TCP, where a board that has moved meanwhile costs no time-out.
        Device device(BoardAddress::at(*m_stage.board->address().type, m_stage.board->address().ip()),
                      unpolled(std::chrono::milliseconds(patience)));
        device.open();
        const Result<void> online = co_await device.whenOnline();
        Holdings holdings = readingsOf(device);
        Result<Holdings> more = Holdings();
        if (online && m_procedure.inspect)
            more = co_await m_procedure.inspect(device);
        const QString machine = holdings.value("vm.state");
        const bool complete = online && more && machine != "starting" && machine != "stopping";
        const std::chrono::milliseconds pause = complete ? 0ms : 20ms;
        CO_TRY(co_await m_delays.wait(pause));
        if (complete) {
            holdings.insert(*more);
            co_return holdings;
        }
    }
}

} // namespace pinbench::test
