#include "protocols/boards/eth32/codec.h"
#include "protocols/boards/fmodtcp/codec.h"
#include "protocols/boards/modbus/read_groups.h"
#include "protocols/boards/registry.h"
#include "tests/benchmarks/speed/measuring.h"
#include "tests/support/rig.h"

#include <arpa/inet.h>
#include <modbus/modbus.h>
#include <netinet/tcp.h>
#include <unistd.h>

namespace pinbench::benchmark {
namespace {

constexpr std::chrono::milliseconds snapshotRun = 1s;
constexpr int snapshotRuns = 5;

/// How often a second a blocking socket gets through these requests, one at a time. Each answer is one
/// segment.
double bareRate(const BoardAddress &address, const QByteArrayList &requests)
{
    const int handle = socket(AF_INET, SOCK_STREAM, 0);
    const sockaddr_in peer{.sin_family = AF_INET,
                           .sin_port = htons(address.endpoint.port),
                           .sin_addr = {htonl(address.ip().toIPv4Address())}};
    const int on = 1;
    setsockopt(handle, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    if (connect(handle, reinterpret_cast<const sockaddr *>(&peer), sizeof peer) != 0)
        qFatal("The simulator refuses the bare socket.");
    std::array<char, 1024> answer{};
    int rounds = 0;
    QElapsedTimer timer;
    for (timer.start(); !timer.hasExpired(snapshotRun.count()); ++rounds) {
        for (const QByteArray &request : requests) {
            if (write(handle, request.constData(), request.size()) != request.size() ||
                read(handle, answer.data(), answer.size()) <= 0)
                qFatal("The bare socket got no answer.");
        }
    }
    const double rate = rounds * 1000 / millisecondsOf(timer);
    close(handle);
    return rate;
}

/// Polls as `pinbench-cli record --rate max` does.
double snapshotRate(const BoardAddress &address)
{
    const auto device = test::connectTo(address, {.pollInterval = 0ms});
    int snapshots = 0;
    QObject::connect(device.get(), &Device::polled, device.get(), [&] { ++snapshots; });
    device->poller().setFlatOut(true);
    QElapsedTimer timer;
    timer.start();
    runFor(snapshotRun);
    return snapshots * 1000 / millisecondsOf(timer);
}

/// Pins, LEDs, analog inputs, counters and PWM duties.
QByteArrayList eth32ChannelQueries()
{
    using enum eth32::Command;
    QByteArrayList queries;
    const auto add = [&](eth32::Command command, quint8 first, quint8 end) {
        for (quint8 index = first; index < end; ++index)
            queries.append(eth32::Query{command, index}.block(0).bytes());
    };
    add(ReadInput, 0, 6);
    add(ReadOutput, 6, 8);
    add(ReadAnalog, 0, 8);
    add(ReadCounter, 0, 2);
    add(GetDuty, 0, 2);
    return queries;
}

void compareSnapshots(const QString &scheme, const QByteArray &smallestRequest, int delay)
{
    const BoardAddress address = *parseAddress(scheme + "://127.0.2.1");
    const Child simulator("pinbench-sim", {"--delay", QString::number(delay), address.toString()});
    QList<double> ours;
    QList<double> bare;
    QList<double> single;
    for (int run = 0; run < snapshotRuns; ++run) {
        ours.append(snapshotRate(address));
        bare.append(bareRate(address, {smallestRequest}));
        if (scheme == "eth32")
            single.append(bareRate(address, eth32ChannelQueries()));
    }
    const QString what =
        QString("Snapshots a second, %1, %2 ms delay").arg(address.type->name.section(' ', 1)).arg(delay);
    const double share = median(ours) / median(bare);
    print({what, figure(median(ours), 0) + QString(" (%1)").arg(figure(share * 100, 0, "%")),
           "bare socket: " + figure(median(bare), 0), "90 % or more", share >= 0.9});
    if (single.isEmpty())
        return;
    const double times = median(ours) / median(single);
    print({what, figure(median(ours), 0) + QString(" (%1)").arg(figure(times, 1, "×")),
           "one query at a time: " + figure(median(single), 1), "10 × or more", times >= 10});
}

/// libmodbus's client, with the requests that a snapshot of ours makes.
double libmodbusRate(const BoardAddress &address)
{
    const QList<pinbench::modbus::ReadGroup> groups =
        pinbench::modbus::readGroupsOf(address.type->simulatorMap());
    const std::unique_ptr<modbus_t, void (*)(modbus_t *)> client(
        modbus_new_tcp(qPrintable(address.endpoint.host), address.endpoint.port), modbus_free);
    if (modbus_connect(client.get()) != 0)
        qFatal("The simulator refuses libmodbus.");
    std::array<uint8_t, MODBUS_MAX_READ_BITS> bits{};
    std::array<uint16_t, MODBUS_MAX_READ_REGISTERS> words{};
    int rounds = 0;
    QElapsedTimer timer;
    for (timer.start(); !timer.hasExpired(snapshotRun.count()); ++rounds) {
        for (const pinbench::modbus::ReadGroup &group : groups) {
            const RegisterRange &range = group.range;
            const int count =
                holdsBits(range.area)
                    ? (range.area == RegisterArea::Coil ? modbus_read_bits : modbus_read_input_bits)(
                          client.get(), range.address, range.count, bits.data())
                    : (range.area == RegisterArea::Holding ? modbus_read_registers
                                                           : modbus_read_input_registers)(
                          client.get(), range.address, range.count, words.data());
            if (count != range.count)
                qFatal("libmodbus got no answer.");
        }
    }
    const double rate = rounds * 1000 / millisecondsOf(timer);
    modbus_close(client.get());
    return rate;
}

void compareWithLibmodbus()
{
    const BoardAddress address = *parseAddress("modbus://127.0.2.1:5020");
    const Child simulator("pinbench-sim", {"--delay", "1", address.toString()});
    QList<double> ours;
    QList<double> theirs;
    for (int run = 0; run < snapshotRuns; ++run) {
        ours.append(snapshotRate(address));
        theirs.append(libmodbusRate(address));
    }
    const double share = median(ours) / median(theirs);
    print({"Snapshots a second, Modbus TCP, 1 ms delay",
           figure(median(ours), 0) + QString(" (%1)").arg(figure(share * 100, 0, "%")),
           "libmodbus: " + figure(median(theirs), 0), "95 % or more", share >= 0.95});
}

} // namespace

void measureSnapshots()
{
    compareWithLibmodbus();
    for (const int delay : {1, 5}) {
        compareSnapshots("eth32", eth32ChannelQueries().constFirst(), delay);
        // Reads IOVALUE0.
        compareSnapshots("fmodtcp", fmodtcp::encode({.parameters = test::hex("21")}), delay);
        compareSnapshots("ethdio48", "\x04RADI", delay);
    }
}

} // namespace pinbench::benchmark
