#pragma once

#include "protocols/boards/modbus/codec.h"
#include "protocols/boards/modbus/read_groups.h"
#include "protocols/device/driver.h"

namespace pinbench::modbus {

// Quirks of Modbus modules:
// - They tell no MAC or serial, and many not even their maker. Nor do they tell what their registers mean.
// - One bad address fails a whole request.
// - Behind a gateway, the connection works whether or not the unit does.

class ModbusDriver final : public Driver, FittedChannels, RangeAccess
{
public:
    ModbusDriver(Link &link, quint8 unit) : Driver(link), m_unit(unit) {}

    Task<Bindings> identify() override;
    /// All that it has comes from the map.
    Task<void> poll() override { return ready<void>({}); }
    [[nodiscard]] QString caution() const override;
    [[nodiscard]] QString remark() const override;
    FittedChannels *fitted() override { return this; }
    RangeAccess *ranges() override { return this; }

private:
    /// A map with what has been read of it. Bindings share it, and so never see another map's values.
    struct Image {
        RegisterMap map;
        QList<Observation> values;
    };
    struct Group : ReadGroup {
        bool refused = false;
    };

    Task<QByteArray> ask(QByteArray pdu, Effect effect);
    Task<void> readIdentity(Identity &identity);
    Task<void> checkAlive();
    /// Gives its channels their values, or the reason why they have none.
    Task<Exception> readGroup(ReadGroup group);
    void describePins(Bindings &bindings);
    Task<void> writeChannels(QList<qsizetype> channels, QByteArray content);
    Task<void> writeCoils(QList<qsizetype> channels, PinMask mask, PinMask levels);

    void describeFitted(const Fitting &fitting, Bindings &bindings) override;
    Task<void> readFitted(Depth depth, bool locked) override;
    [[nodiscard]] int longestRange(RegisterArea area) const override { return longestRead(area); }
    Task<QByteArray> readRange(RegisterRange range) override;

    quint8 m_unit;
    quint16 m_transaction = 0;
    bool m_answersIdentity = false; ///< If only by refusing.
    bool m_wasCutOff = false;       ///< The last time that it was asked for its identity.
    int m_polls = 0;
    std::shared_ptr<Image> m_image = std::make_shared<Image>();
    QList<Group> m_groups;
};

} // namespace pinbench::modbus
