#include "tests/support/rig.h"

#include "protocols/boards/registry.h"

#include <QSignalSpy>
#include <QTcpSocket>

namespace pinbench::test {

bool eventually(const std::function<bool()> &predicate, int milliseconds)
{
    const QDeadlineTimer deadline(milliseconds);
    QTimer wakeUp;
    wakeUp.start(5);
    while (!predicate()) {
        if (deadline.hasExpired())
            return false;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

QHostAddress freshIp()
{
    static quint32 used = 0;
    const auto process = static_cast<quint32>(QCoreApplication::applicationPid());
    ++used;
    // Twelve bits of the process and four of the count make the subnet, which stays clear of 127.0.x.x.
    const quint32 subnet = ((process % 4000 + 16) << 4) | (used / 250);
    return QHostAddress((127U << 24) | (subnet << 8) | (used % 250 + 1));
}

BoardAddress simulatorAddress(const QString &scheme, const QHostAddress &ip)
{
    BoardAddress address = parseAddress(scheme + "://" + ip.toString()).value();
    address.endpoint.port *= address.endpoint.port < 1024 ? 10 : 1;
    return address;
}

void fitAsSimulated(Device &device)
{
    if (const BoardType &type = *device.address().type; type.takesMap())
        device.setFitting({.map = type.simulatorMap()});
}

std::unique_ptr<Simulator> simulate(const QString &scheme, const QString &options)
{
    return simulateAt(simulatorAddress(scheme, freshIp()), options);
}

std::unique_ptr<Simulator> simulateAt(const BoardAddress &address, const QString &options)
{
    const SimulatorSetup setup = parseSimulatorSetup(address.toString() + '?' + options).value();
    Result<std::unique_ptr<Simulator>> simulator = Simulator::create(setup);
    if (const Result<void> started = simulator ? (*simulator)->start() : Failure(simulator.error()); !started)
        qFatal("%s", qPrintable(errorText(started)));
    return std::move(*simulator);
}

std::unique_ptr<Device> connectTo(const BoardAddress &address, DeviceOptions options)
{
    auto device = std::make_unique<Device>(address, options);
    fitAsSimulated(*device);
    device->open();
    if (!eventually([&] { return device->isOnline(); }))
        qFatal("%s", qPrintable(device->outage().text()));
    return device;
}

DeviceOptions briskOptions()
{
    return {.link = {.timeout = 1500ms},
            .pollInterval = 15ms,
            .historyBudget = std::make_shared<HistoryBudget>()};
}

Rig::Rig(const QString &scheme, const QString &options, DeviceOptions deviceOptions)
    : board(simulate(scheme, options))
{
    QObject::connect(board.get(), &Simulator::heard,
                     [this](const QByteArray &bytes) { heard.append(bytes); });
    device = connectTo(board->address(), deviceOptions);
}

Result<void> Rig::set(const QString &name, const QString &text) const
{
    TRY_LET(value, device->readings().parse(name, text));
    return await(device->set(name, value));
}

QString Rig::get(const QString &name) const
{
    if (const Result<void> read = await(device->refresh()); !read)
        return errorText(read);
    const std::optional<Value> value = device->reading(name).value;
    return value ? displayValue(device->readings().domain(name), *value).toLower() : "-";
}

Result<QString> Rig::perform(const QString &action, const Arguments &arguments) const
{
    return await(device->perform(action, arguments));
}

void Rig::polls(int count) const
{
    const QSignalSpy spy(device.get(), &Device::polled);
    if (!eventually([&] { return spy.size() >= count; }))
        qFatal("The board is not polled: %s", qPrintable(device->outage().text()));
}

BareClient::BareClient(const BoardAddress &address) : m_socket(std::make_unique<QTcpSocket>())
{
    m_socket->connectToHost(address.ip(), address.endpoint.port);
    if (!m_socket->waitForConnected(patience))
        qFatal("%s", qPrintable(m_socket->errorString()));
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
}

BareClient::~BareClient() = default;

void BareClient::send(const char *digits)
{
    m_socket->write(hex(digits));
    m_socket->flush();
}

QByteArray BareClient::receive(qsizetype size)
{
    std::ignore = eventually([&] { return m_socket->bytesAvailable() >= size || !isOpen(); });
    return m_socket->read(size).toHex(' ');
}

QByteArray BareClient::ask(const char *digits, qsizetype size)
{
    send(digits);
    return receive(size);
}

bool BareClient::isOpen() const
{
    return m_socket->state() == QAbstractSocket::ConnectedState;
}

ScriptedServer::ScriptedServer(const std::function<QByteArray(const QByteArray &)> &answer)
{
    if (!listen(freshIp()))
        qFatal("%s", qPrintable(errorString()));
    connect(this, &QTcpServer::newConnection, this, [this, answer] {
        QTcpSocket *socket = nextPendingConnection();
        connect(socket, &QTcpSocket::readyRead, this,
                [socket, answer] { socket->write(answer(socket->readAll())); });
    });
}

BoardAddress ScriptedServer::addressAs(const QString &scheme) const
{
    return parseAddress(QString("%1://%2:%3").arg(scheme, serverAddress().toString()).arg(serverPort()))
        .value();
}

} // namespace pinbench::test
