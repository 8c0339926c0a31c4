#pragma once

#include "protocols/boards/ethdio48/client.h"
#include "protocols/device/bindings.h"

namespace pinbench::ethdio48 {

/// Measures what the bits of ChIO mean, and then sets the directions of the six ports with it.
class Directions
{
public:
    /// `data` is the driver's image of the pins.
    Directions(Client &client, QByteArray &data) : m_client(client), m_data(data) {}

    void describe(Bindings &bindings);
    /// The board may have restarted. The polarity stays.
    void forget() { m_outputs.reset(); }
    [[nodiscard]] PortState stateOf(qsizetype port) const;

private:
    /// In the order of their choices.
    enum class Polarity { Unknown, OnesAreOutputs, OnesAreInputs };
    /// A bit for each port.
    using Ports = quint8;

    static quint8 bitsFor(Ports outputs, Polarity polarity);
    Task<void> read();
    /// Sends these direction bits, and returns the ports that then follow two test patterns.
    Task<Ports> tryBits(quint8 bits);
    Task<QString> experiment();
    Task<QString> learn();
    Task<QString> set(Arguments arguments);

    Client &m_client;
    QByteArray &m_data;
    Polarity m_polarity = Polarity::Unknown;
    std::optional<Ports> m_outputs; ///< As last set on this connection.
    bool m_mayDrive = false;        ///< An experiment has left ports that may be outputs.
};

} // namespace pinbench::ethdio48
