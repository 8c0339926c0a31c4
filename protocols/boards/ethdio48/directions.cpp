#include "protocols/boards/ethdio48/directions.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

namespace pinbench::ethdio48 {
namespace {

constexpr quint8 allPorts = 0x3F;
/// None, all, and each port's bit alone.
constexpr std::array<quint8, 8> trialBits{0x00, allPorts, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20};

Choices polarityChoices()
{
    const QString risk = Tr::tr(
        "If this is wrong, the ports that should be inputs drive whatever is wired to them. Learn directions measures it.");
    return {{u"unknown"_s, Tr::tr("Not known")},
            {u"ones-are-outputs"_s, Tr::tr("Ones are outputs"), risk},
            {u"ones-are-inputs"_s, Tr::tr("Ones are inputs"), risk}};
}

QStringList portNames()
{
    return numberedNames(u"port"_s, 0, usualBytes);
}

QString portsText(quint8 ports)
{
    QStringList names;
    for (int port = 0; port < usualBytes; ++port) {
        if (bitOf(ports, port))
            names.append(portNames().at(port));
    }
    return names.isEmpty() ? Tr::tr("none") : names.join(u", "_s);
}

Result<quint8> parsePorts(const QString &text)
{
    quint8 ports = 0;
    const QStringList names = text.toLower().remove(u' ').split(u',');
    for (const QString &name : names) {
        if (const qsizetype port = portNames().indexOf(name); port >= 0)
            ports |= static_cast<quint8>(1U << port);
        else if (name != u"none" || names.size() > 1)
            return invalid(
                Tr::tr(
                    "“%1” is not a port. List the outputs among port0 to port5 with commas, or write none.")
                    .arg(name));
    }
    return ports;
}

} // namespace

void Directions::describe(Bindings &bindings)
{
    const Choices polarities = polarityChoices();
    const QString polarity = u"directions.polarity"_s;
    bindings.add(
        Setting{.name = polarity,
                .label = Tr::tr("Direction bits"),
                .domain = polarities,
                .topic = Topic::Pins,
                .persistence = Persistence::Application,
                .help = Tr::tr(
                    "ACCES does not publish this. Learn directions measures it, and the workspace keeps it."),
                .individual = true},
        {.observe =
             [this, polarities] {
                 return Observation{.value = polarities.at(qToUnderlying(m_polarity)).key,
                                    .idle = m_polarity == Polarity::Unknown};
             },
         .write =
             [this, polarities](const Value &value) {
                 m_polarity = static_cast<Polarity>(indexOf(polarities, value));
                 return ready<void>({});
             }});
    bindings.add(
        Action{
            .name = u"learn-directions"_s,
            .label = Tr::tr("Learn directions"),
            .topic = Topic::Pins,
            .help =
                Tr::tr("Measures how this board’s directions are set. Its I/O connectors must be unplugged."),
            .warning = Tr::tr(
                "Unplug all I/O connectors of the board first. This experiment makes every port an output in turn, and drives test patterns on all 48 pins. It ends with all ports inputs.")},
        [this](const Arguments &) { return learn(); });
    Choices ports;
    for (int port = 0; port < usualBytes; ++port)
        ports.append({portNames().at(port), QString::number(port)});
    bindings.add(
        Action{
            .name = u"set-directions"_s,
            .label = Tr::tr("Set directions"),
            .topic = Topic::Pins,
            .parameters = {{.name = u"outputs"_s,
                            .label = Tr::tr("Output ports"),
                            .domain = FreeText{64},
                            .members = ports},
                           {.name = u"polarity"_s,
                            .label = Tr::tr("Direction bits"),
                            .domain = polarities,
                            .preset = polarities.first().key,
                            .scriptsOnly = true}},
            .help = Tr::tr("The others become inputs. It needs the direction bits to be known."),
            .warning = Tr::tr(
                "This sets all six ports at once. An output port keeps its levels if Pinbench has made it one on this connection, and otherwise starts at 0."),
            .needs = polarity},
        [this](const Arguments &arguments) { return set(arguments); });
}

PortState Directions::stateOf(qsizetype port) const
{
    if (!m_outputs)
        return {PinDirection::Unknown, Tr::tr("direction unknown")};
    return bitOf(*m_outputs, static_cast<int>(port))
               ? PortState{PinDirection::Output, Tr::tr("output, as last set by Pinbench")}
               : PortState{PinDirection::Input, Tr::tr("input, as last set by Pinbench")};
}

quint8 Directions::bitsFor(Ports outputs, Polarity polarity)
{
    // The two bits that have no port stay 0, as they were in the experiment.
    return polarity == Polarity::OnesAreOutputs ? outputs : static_cast<quint8>(~outputs & allPorts);
}

Task<void> Directions::read()
{
    CO_LET(data, co_await m_client.readData());
    if (data.size() != usualBytes)
        co_return malformedReply(
            Tr::tr("it has %1 data bytes, and the board had %2").arg(data.size()).arg(usualBytes));
    m_data = data;
    co_return {};
}

Task<Directions::Ports> Directions::tryBits(quint8 bits)
{
    const QByteArray zeros(usualBytes, '\0');
    const bool couldDrive = std::exchange(m_mayDrive, true);
    const Result<QByteArray> taken = co_await m_client.ask(changeDirections(zeros, bits), Effect::Write);
    if (!taken && taken.error().kind == ErrorKind::Refused)
        m_mayDrive = couldDrive;
    CO_TRY(taken);
    // Each pin has to read both 0 and 1, so that neither pull-ups nor pull-downs pass for an output.
    Ports following = allPorts;
    for (const char pattern : {'\x55', '\xAA'}) {
        CO_TRY(co_await m_client.ask(writeAll(QByteArray(usualBytes, pattern)), Effect::Write));
        CO_TRY(co_await read());
        for (int port = 0; port < usualBytes; ++port) {
            if (m_data.at(port) != pattern)
                following &= static_cast<Ports>(~(1U << port));
        }
    }
    CO_TRY(co_await m_client.ask(writeAll(zeros), Effect::Write));
    CO_TRY(co_await read());
    co_return following;
}

Task<QString> Directions::experiment()
{
    QMap<quint8, Ports> seen;
    QStringList account;
    for (const quint8 bits : trialBits) {
        CO_LET(following, co_await tryBits(bits));
        seen.insert(bits, following);
        account.append(hexNumber(bits, 2) + u": "_s + portsText(following));
    }
    // Bits with which no port follows mean all inputs only if there are others with which some do.
    const QList<quint8> quiet = seen.keys(0);
    if (!quiet.isEmpty() && quiet.size() < seen.size()) {
        CO_LET(following, co_await tryBits(quiet.first()));
        m_mayDrive = following != 0;
    }
    for (const Polarity polarity : {Polarity::OnesAreOutputs, Polarity::OnesAreInputs}) {
        if (m_mayDrive || !std::ranges::all_of(trialBits, [&](quint8 bits) {
                return bitsFor(seen.value(bits), polarity) == bits;
            }))
            continue;
        m_polarity = polarity;
        m_outputs = 0;
        co_return polarityChoices().at(qToUnderlying(polarity)).key;
    }
    Error misfit{
        ErrorKind::Refused,
        Tr::tr(
            "The board does not set its directions with one bit a port, so Pinbench will not set them. These ports followed, for each direction byte: %1.")
            .arg(account.join(u"; "_s))};
    if (!m_mayDrive)
        misfit.addChanges(Tr::tr("No port drives now."));
    co_return Failure(misfit);
}

Task<QString> Directions::learn()
{
    m_outputs.reset();
    m_mayDrive = false;
    Result<QString> result = co_await experiment();
    if (!result && result.error().kind == ErrorKind::Refused)
        m_polarity = Polarity::Unknown;
    if (!result && result.error().kind == ErrorKind::Refused)
        result.error().advice =
            joined({result.error().advice, Tr::tr("Set this board’s directions with ACCES’s own software.")},
                   u" "_s);
    if (!result && m_mayDrive) {
        result.error().message +=
            u' ' +
            Tr::tr(
                "Some ports may be outputs now. Switch the board off and on before you plug its connectors in.");
        result.error().partlyDone = true;
    }
    co_return std::move(result);
}

Task<QString> Directions::set(Arguments arguments)
{
    CO_LET(outputs, parsePorts(arguments.value(u"outputs"_s).word()));
    const auto given = static_cast<Polarity>(indexOf(polarityChoices(), arguments.value(u"polarity"_s)));
    const Polarity polarity = given == Polarity::Unknown ? m_polarity : given;
    if (polarity == Polarity::Unknown)
        co_return fail(ErrorKind::Invalid,
                       Tr::tr("What the direction bits mean on this board is not known. Nothing was sent."),
                       Tr::tr("Run learn-directions, and give its result as polarity."));
    CO_TRY(co_await read());
    QByteArray levels(usualBytes, '\0');
    QByteArray fresh = levels;
    for (int port = 0; port < usualBytes; ++port) {
        if (bitOf(m_outputs.value_or(0), port))
            levels[port] = m_data.at(port);
        else if (bitOf(outputs, port))
            fresh[port] = '\xFF';
    }
    // The levels go ahead too, in case the board takes those in ChIO only after the directions.
    CO_TRY(co_await m_client.ask(writeMasked(fresh, levels), Effect::Write));
    m_outputs.reset();
    CO_TRY(co_await m_client.ask(changeDirections(levels, bitsFor(outputs, polarity)), Effect::Write));
    CO_TRY(co_await read());
    Ports wrong = 0;
    for (int port = 0; port < usualBytes; ++port) {
        if (bitOf(outputs, port) && m_data.at(port) != levels.at(port))
            wrong |= static_cast<Ports>(1U << port);
    }
    if (wrong != 0) {
        Error error = didNotFollow(portsText(wrong)).value();
        error.addChanges(
            Tr::tr("The directions were sent. If the polarity is wrong, the other ports are outputs now."));
        co_return Failure(error);
    }
    m_outputs = outputs;
    co_return Tr::tr(
        "The directions were sent, and cannot be read back. Outputs: %1. Switch one of their pins to see that it follows.")
        .arg(portsText(outputs));
}

} // namespace pinbench::ethdio48
