#pragma once

#include "protocols/boards/ethdio48/directions.h"
#include "protocols/device/driver.h"

// Quirks of the ETH-DIO-48:
// - Directions cannot be read, and are written only once the polarity of ChIO is known.
// - It has no readable MAC, serial number, firmware version, mask or gateway.
// - Sister boards speak the same packets with other meanings, and perhaps another number of data bytes.

namespace pinbench::ethdio48 {

class DioDriver final : public Driver, RawRequests, NetworkSetup
{
public:
    explicit DioDriver(Link &link) : Driver(link), m_client(link), m_directions(m_client, m_data) {}

    Task<Bindings> identify() override;
    Task<void> poll() override;
    [[nodiscard]] QString caution() const override;
    RawRequests *rawRequests() override { return this; }

    NetworkSetup *network() override { return this; }

private:
    /// `identity` outlives the task.
    Task<void> recogniseSimulator(Identity &identity);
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

    Client m_client;
    QByteArray m_data;
    Directions m_directions;
};

} // namespace pinbench::ethdio48
