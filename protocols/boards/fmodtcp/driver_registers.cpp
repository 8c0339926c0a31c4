#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/fmodtcp/driver.h"

namespace pinbench::fmodtcp {

RegisterAccess::Layout FmodDriver::registerLayout() const
{
    Layout layout;
    for (const RegisterInfo &info : registerMap()) {
        if (m_polled.contains(info.address) && info.isOn(m_model)) {
            layout.named.append({.name = registerName(info.address, m_model),
                                 .span = {qToUnderlying(info.address), info.size},
                                 .writable = info.use == RegisterUse::ReadWrite,
                                 .decode = info.decode});
        }
    }
    return layout;
}

QString FmodDriver::writeWarning(RegisterSpan span) const
{
    if (m_model == Model::Box && span.address >= qToUnderlying(Register::BoxThreshold) &&
        findRegister(static_cast<Register>(span.address), m_model) != nullptr)
        return {};
    switch (const auto address = static_cast<Register>(span.address)) {
    case Register::IpAddress:
    case Register::SubnetMask:
        return Tr::tr(
            "The board takes this address, unchecked, when its last connection closes. A wrong value makes it unreachable. Set address is the safe way.");
    case Register::Direction0:
    case Register::Direction1:
    case Register::Direction2:
        return Tr::tr(
            "Every 0 bit makes its pin an output at once, at a level that cannot be read beforehand. The I/O panel sets the level first.");
    case Register::ComOptions:
        return Tr::tr("This register is reserved. What a value does is unknown.");
    default:
        return findRegister(address, m_model) != nullptr
                   ? QString()
                   : Tr::tr("The manual does not list this register. What a write does is unknown.");
    }
}

Result<void> FmodDriver::checkReachable(quint16 address) const
{
    if (address > 0xFF)
        return invalid(Tr::tr("Register addresses go from 0x00 to 0xFF."));
    const RegisterInfo *info = findRegister(static_cast<Register>(address), m_model);
    if (info != nullptr && info->use == RegisterUse::Function)
        return invalid(Tr::tr("%1 is a function, not a register. Use the actions under Settings.")
                           .arg(registerName(info->address, m_model)));
    if (m_model == Model::Foreign && (info == nullptr || info->from != Model::Foreign))
        return invalid(caution());
    return {};
}

Task<RegisterValue> FmodDriver::readRegister(RegisterSpan span)
{
    CO_TRY(checkReachable(span.address));
    const auto address = static_cast<Register>(span.address);
    CO_TRY(co_await m_client.readOne(address));
    co_return m_client.image().value(address);
}

Task<void> FmodDriver::writeRegister(quint16 address, RegisterValue value)
{
    CO_TRY(checkReachable(address));
    const auto target = static_cast<Register>(address);
    const RegisterInfo *info = findRegister(target, m_model);
    if (info != nullptr && info->use == RegisterUse::ReadOnly)
        co_return invalid(Tr::tr("%1 can only be read.").arg(registerName(target, m_model)));

    // The board would take surplus bytes for the address and value of another register.
    if (info == nullptr)
        CO_TRY(co_await m_client.readOne(target));
    const qsizetype size = info != nullptr ? info->size : m_client.image().value(target).size();
    if (value.size() != size)
        co_return invalid(Tr::tr("The size of %1 in bytes is %2, not %3.")
                              .arg(registerName(target, m_model))
                              .arg(size)
                              .arg(value.size()));

    for (std::size_t index = 0; index < ports.size(); ++index) {
        if (ports[index].value == target)
            co_return co_await writePins(index, ports[index].pinsOn(m_model), byteAt(value, 0));
    }
    co_return co_await m_client.writeAndVerify(target, value);
}

} // namespace pinbench::fmodtcp
