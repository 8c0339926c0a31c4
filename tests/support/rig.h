#pragma once

#include "protocols/device/device.h"
#include "protocols/sim/simulator.h"
#include "tests/support/testing.h"

#include <QTcpServer>

namespace pinbench::test {

/// On a port that needs no privileges.
BoardAddress simulatorAddress(const QString &scheme, const QHostAddress &ip);
/// Gives a board that takes a map the one of its simulator.
void fitAsSimulated(Device &device);
/// A running simulator at a fresh address. `options` is what follows the "?".
std::unique_ptr<Simulator> simulate(const QString &scheme, const QString &options = QString());
/// Another simulator, at an address that has been given up.
std::unique_ptr<Simulator> simulateAt(const BoardAddress &address, const QString &options);
/// Connected, or the test aborts.
std::unique_ptr<Device> connectTo(const BoardAddress &address, DeviceOptions options = {});

/// Polls quickly, and gives up on an answer soon enough for tests of silence.
DeviceOptions briskOptions();

/// A simulator with a device connected to it.
struct Rig {
    explicit Rig(const QString &scheme, const QString &options = QString(),
                 DeviceOptions deviceOptions = briskOptions());

    /// As the command line would take and print them.
    [[nodiscard]] Result<void> set(const QString &name, const QString &text) const;
    [[nodiscard]] QString get(const QString &name) const;
    [[nodiscard]] Result<QString> perform(const QString &action, const Arguments &arguments = {}) const;
    /// Waits until the board has been polled this many more times.
    void polls(int count) const;
    /// Where these bytes first occur in all that the board has heard, or -1.
    [[nodiscard]] qsizetype heardAt(const char *digits) const { return heard.join().indexOf(hex(digits)); }

    QByteArrayList heard;
    std::unique_ptr<Simulator> board;
    std::unique_ptr<Device> device;
};

/// A bare TCP client, for speaking literal bytes to a simulator.
class BareClient
{
public:
    explicit BareClient(const BoardAddress &address);
    ~BareClient();
    Q_DISABLE_COPY_MOVE(BareClient)

    void send(const char *digits);
    /// Waits for this many bytes, and returns them as "00 21 …".
    QByteArray receive(qsizetype size);
    QByteArray ask(const char *digits, qsizetype size);
    [[nodiscard]] bool isOpen() const;

private:
    std::unique_ptr<QTcpSocket> m_socket;
};

/// A TCP server that answers each segment with whatever a function says.
class ScriptedServer : public QTcpServer
{
public:
    explicit ScriptedServer(const std::function<QByteArray(const QByteArray &)> &answer);
    [[nodiscard]] BoardAddress addressAs(const QString &scheme) const;
};

} // namespace pinbench::test
