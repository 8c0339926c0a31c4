#include "protocols/boards/ethdio48/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

namespace pinbench::ethdio48 {
namespace {

QStringList pinNames(qsizetype port)
{
    return numberedNames(u"dio"_s, port * 8, 8);
}

QString mayBeInput()
{
    return Tr::tr("Its port may be an input.");
}

} // namespace

Task<void> DioDriver::recogniseSimulator(Identity &identity)
{
    CO_LET(status, co_await m_client.readStatus());
    identity.simulated = status == counted(simulatorStatus);
    co_return {};
}

QString DioDriver::caution() const
{
    if (m_data.size() == usualBytes)
        return {};
    return Tr::tr(
        "This is not an ETH-DIO-48, and what its bits mean is not known. On ACCES’s relay boards, 0 switches a relay on.");
}

Task<Bindings> DioDriver::identify()
{
    m_client.forget();
    m_directions.forget();
    CO_LET(data, co_await m_client.readData());
    m_data = data;
    Identity identity{.model = data.size() == usualBytes ? u"ETH-DIO-48"_s
                                                         : Tr::tr("ETH-DIO, %1 pins").arg(data.size() * 8)};
    // The status only tells a simulator from a board.
    const std::function<Task<void>()> askStatus = [this, &identity] { return recogniseSimulator(identity); };
    CO_TRY(co_await link().tryOptional(u"status"_s, askStatus));

    Bindings bindings;
    bindings.setIdentity(identity);
    for (qsizetype port = 0; port < m_data.size(); ++port) {
        bindings.add(
            {.name = u"port%1"_s.arg(port),
             .label = Tr::tr("Port %1").arg(port),
             .direction = PinDirection::Unknown,
             .help = Tr::tr("direction unknown")},
            plainPins(pinNames(port)),
            {.observe = [this, port](int bit) { return observeBit(byteAt(m_data, port), bit); },
             .write = [this, port](PinMask mask, PinMask levels) { return writePins(port, mask, levels); },
             .state = [this, port] { return m_directions.stateOf(port); }});
    }
    describePeerAddress(bindings);
    for (const AddressPart part : {AddressPart::Mask, AddressPart::Gateway}) {
        bindings.add(addressSetting(part), {.observe = [] {
                         return Observation{.note = Tr::tr("The board cannot report this.")};
                     }});
    }
    if (m_data.size() == usualBytes)
        m_directions.describe(bindings);
    describeActions(bindings);
    co_return bindings;
}

void DioDriver::describeActions(Bindings &bindings)
{
    bindings.add(
        Action{.name = u"write-all"_s,
               .label = Tr::tr("Write all ports"),
               .topic = Topic::Pins,
               .parameters = {{u"data"_s, Tr::tr("Bytes (hex)"), FreeText{5 * mostDataBytes}}},
               .help = Tr::tr("A byte for each port, port 0 first, in one packet."),
               .warning = Tr::tr("Every output of the board is set at once.")},
        [this](const Arguments &arguments) { return writeEverything(arguments.value(u"data"_s).word()); });
    bindings.add(Action{.name = u"status"_s,
                        .label = Tr::tr("Read status"),
                        .effect = ActionEffect::OnlyReads,
                        .help = Tr::tr("Shows the board’s status bytes. Their meaning is not documented.")},
                 [this](const Arguments &) { return readStatus(); });
}

Task<void> DioDriver::poll()
{
    CO_LET(data, co_await m_client.readData());
    if (data.size() != m_data.size())
        co_return malformedReply(
            Tr::tr("it has %1 data bytes, and the board had %2").arg(data.size()).arg(m_data.size()));
    m_data = data;
    co_return {};
}

Task<void> DioDriver::writePins(qsizetype port, PinMask mask, PinMask levels)
{
    QByteArray masks(m_data.size(), '\0');
    QByteArray data = masks;
    masks[port] = static_cast<char>(mask);
    data[port] = static_cast<char>(levels);
    CO_TRY(co_await m_client.ask(writeMasked(masks, data), Effect::Write));
    CO_TRY(co_await poll());
    const PinMask stuck = (byteAt(m_data, port) ^ levels) & mask;
    if (stuck == 0 || m_directions.stateOf(port).direction != PinDirection::Output)
        co_return checkPinsFollowed(pinNames(port), stuck, mayBeInput());
    m_directions.forget();
    co_return checkPinsFollowed(
        pinNames(port), stuck,
        Tr::tr(
            "Its port was set as an output, so the directions are in doubt, and ports that should be inputs may be driving. Look for a short circuit, or unplug the connectors and learn the directions again."));
}

Task<QString> DioDriver::writeEverything(QString text)
{
    CO_LET(data, parseHexBytes(text));
    if (data.size() != m_data.size())
        co_return invalid(Tr::tr("This board takes %1 bytes, not %2.").arg(m_data.size()).arg(data.size()));
    CO_TRY(co_await m_client.ask(writeAll(data), Effect::Write));
    CO_TRY(co_await poll());
    QStringList stuck;
    for (qsizetype port = 0; port < data.size(); ++port) {
        if (m_data.at(port) != data.at(port))
            stuck.append(Tr::tr("port %1").arg(port));
    }
    if (!stuck.isEmpty())
        co_return didNotFollow(
            stuck.join(u", "_s),
            Tr::tr("Such a port may be an input. The board now reads %1.").arg(hexDump(m_data)));
    co_return Tr::tr("The board now reads %1.").arg(hexDump(m_data));
}

Task<QString> DioDriver::readStatus()
{
    CO_LET(payload, co_await m_client.readStatus());
    co_return Tr::tr("Status: %1").arg(hexDump(payload));
}

Task<void> DioDriver::storeAddress(AddressSettings settings)
{
    const NetworkConfig &wanted = settings.network;
    if (!wanted.gateway.isNull()) {
        CO_TRY(co_await m_client.ask(changeNetwork(wanted), Effect::Write));
        co_return {};
    }
    // The gateway cannot be read, so it is kept by not naming it. The address goes last: it may apply at
    // once.
    Result<QByteArray> masked =
        co_await m_client.ask(encode(type::changeMask, ipBytes(wanted.mask)), Effect::Write);
    if (!masked) {
        // There is no point in looking for it elsewhere.
        if (std::exchange(masked.error().outcomeUnknown, false)) {
            masked.error().advice.clear();
            masked.error().addChanges(Tr::tr("The mask may have been changed. The address was not sent."));
        }
        co_return Failure(masked.error());
    }
    Result<QByteArray> moved =
        co_await m_client.ask(encode(type::changeIp, ipBytes(wanted.ip)), Effect::Write);
    if (moved)
        co_return {};
    moved.error().advice = Tr::tr("The mask has been changed already.");
    co_return Failure(moved.error());
}

QString DioDriver::rawHelp() const
{
    return Tr::tr(
        "The packet’s type as four letters in double quotes, then its payload. The length byte is added.");
}

QString DioDriver::rawExample() const
{
    return u"\"RADI\""_s;
}

Task<RawRequests::Transcript> DioDriver::sendRaw(QByteArray payload)
{
    if (payload.size() < typeSize || payload.size() > longestBody)
        co_return invalid(Tr::tr("A packet is four letters and up to %1 bytes.").arg(longestBody - typeSize));
    CO_LET(packet, co_await m_client.exchange(counted(payload), Effect::Write));
    co_return Transcript{counted(payload),
                         {encode(packet.type, packet.payload)},
                         packet.type == type::error ? refusalMessage(errorText(packet.payload))
                                                    : boardText(packet.type)};
}

} // namespace pinbench::ethdio48
