#pragma once

#include "protocols/boards/eth32/discovery.h"
#include "protocols/boards/eth32/sim/machine.h"
#include "protocols/sim/simulator.h"

namespace pinbench::eth32 {

/// Puts a Machine on the network: connections with their own subscriptions, queues and flags.
class Eth32Simulator final : public Simulator
{
public:
    struct Build {
        Mac mac;
        quint8 firmware = 3;
        qsizetype queueBlocks = 0;
        bool dhcp = true;
        bool hasLease = true; ///< The lease is the address that the simulator was started on.
        bool allowsConfig = true;
        bool movesAtOnce = true;
        quint8 product = productId;
        Machine::Quirks quirks;
    };

    /// Options: mac, firmware (2, 3), queue (blocks), dhcp (on, off, waiting), locked, applies (now,
    /// restart).
    static Result<std::unique_ptr<Simulator>> make(const SimulatorSetup &setup);
    Eth32Simulator(const BoardAddress &address, const Build &build);

    [[nodiscard]] std::optional<double> driven(const QString &channel) const override;
    /// Notices a change at the terminals now, and not at the next tick.
    void step();

private:
    struct Connection {
        std::array<quint8, eventTypes> subscribed{};
        quint8 flags = 0;
        QByteArray queue;
    };

    QByteArray serve(Session &session) override;
    void sessionStarted(Session &session) override { m_connections.insert(&session, {}); }
    void sessionEnded(Session &session) override { m_connections.remove(&session); }
    QByteArray serveDatagram(const QByteArray &datagram, Service service) override;
    void powerUp() override;
    void applyStored();

    void execute(Connection &connection, const Block &command);
    [[nodiscard]] std::optional<Block> answer(const Connection &connection, const Block &query) const;
    bool enqueue(Session &session, const Block &block, quint8 flagIfDropped);
    void notify(quint8 type, quint8 mask, const Block &notification);
    void flush();
    Build m_build;
    Nameplate m_nameplate;
    Addressing m_stored;
    Addressing m_active;
    NetworkConfig m_lease;
    Machine m_machine;
    QHash<Session *, Connection> m_connections;
    QHash<QString, std::pair<quint8, int>> m_pins;
    QByteArray m_eeprom;
};

} // namespace pinbench::eth32
