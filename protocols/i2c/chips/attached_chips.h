#pragma once

#include "protocols/device/fitting/fitting.h"

#include <memory>

namespace pinbench {

class I2cBus;
class Link;

/// Makes channels and settings of the chips that the user has attached to a bus.
class AttachedChips final : public FittedChannels
{
public:
    AttachedChips(I2cBus &bus, Link &link) : m_bus(bus), m_link(link) {}

    void describeFitted(const Fitting &fitting, Bindings &bindings) override;
    Task<void> readFitted(Depth depth, bool locked) override;

    /// A chip with what the user has said about it, which outlives a connection.
    struct Chip;

private:
    I2cBus &m_bus;
    Link &m_link;
    QList<std::shared_ptr<Chip>> m_chips;
};

} // namespace pinbench
