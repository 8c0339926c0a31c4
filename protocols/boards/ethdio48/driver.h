#pragma once

#include "protocols/boards/ethdio48/codec.h"
#include "protocols/device/driver.h"

// Quirks of the ETH-DIO-48:
// - Directions can be neither read nor safely written: the meaning of ChIO is unknown, and it is never sent.
// - It has no readable MAC, serial number, firmware version, mask or gateway.
// - Sister boards speak the same packets with another number of data bytes.

namespace pinbench::ethdio48 {

class DioDriver final : public Driver, RawRequests, NetworkSetup
{
public:
    explicit DioDriver(Link &link) : Driver(link) {}

    Task<Bindings> identify() override;
    Task<void> poll() override;
    RawRequests *rawRequests() override { return this; }

    NetworkSetup *network() override { return this; }

private:
    /// Sends a request once, and does not take a second copy of the last reply for its answer.
    Task<Packet> exchange(QByteArray request, Effect effect);
    /// Returns the payload of a reply of the expected type.
    Task<QByteArray> ask(QByteArray request, Effect effect);
    /// Ends the connection: with no IDs, nothing that follows a reply out of step can be trusted.
    Failure outOfStep(const QString &problem, Effect effect);
    Task<QByteArray> readData();
    Task<QByteArray> askStatus();
    void describeActions(Bindings &bindings);
    Task<void> writePins(qsizetype port, PinMask mask, PinMask levels);
    Task<QString> writeEverything(QString text);
    Task<QString> readStatus();

    [[nodiscard]] AddressSettings addressSettings() const override
    {
        return {.network = {.ip = link().peer()}};
    }
    Task<void> storeAddress(AddressSettings settings) override;

    [[nodiscard]] QString rawHelp() const override;
    [[nodiscard]] QString rawExample() const override;
    Task<Transcript> sendRaw(QByteArray payload) override;

    QByteArray m_data;
    QByteArray m_lastRequest;
    QByteArray m_lastReply;
    int m_statusFailures = 0; ///< In a row.
};

} // namespace pinbench::ethdio48
