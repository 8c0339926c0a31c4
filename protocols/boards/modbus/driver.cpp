#include "protocols/boards/modbus/driver.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"

#include <cmath>

namespace pinbench::modbus {

namespace {

/// What the module has refused is asked for again at every so many polls.
constexpr int pollsPerRetry = 10;
/// After so many requests without a word from it, a unit is not worth more of its gateway's time.
constexpr int mostSilentGroups = 2;

bool isOfGateway(Exception exception)
{
    return exception == Exception::NoPath || exception == Exception::NoAnswer;
}

Failure unitIsDead(quint8 unit, Exception exception)
{
    return Failure(Error{
        .kind = ErrorKind::Disconnected,
        .message =
            Tr::tr("Unit %1 cannot be reached: %2.").arg(QString::number(unit), exceptionText(exception)),
        .advice = Tr::tr("Check its unit number, its power and its bus cable."),
        .hostIsThere = true});
}

Observation observeMapped(const MappedChannel &channel, QByteArrayView content)
{
    if (holdsBits(channel.place.area))
        return observeBit(byteAt(content, 0), 0);
    const double count = channel.field.countIn(content);
    if (channel.field.kind != RegisterField::Kind::Float)
        return {.value = channel.field.decode(content), .raw = static_cast<qint64>(count)};
    if (!std::isfinite(count) || std::abs(count) > 1e12)
        return {
            .note =
                Tr::tr(
                    "Its registers hold %1, which is no sensible float. Check the type and the word order.")
                    .arg(hexDump(content))};
    return {channel.field.decode(content)};
}

} // namespace

Task<QByteArray> ModbusDriver::ask(QByteArray pdu, Effect effect)
{
    CO_LET(frame, co_await link().exchange(frameOf(++m_transaction, m_unit, pdu), effect));
    co_return frame.sliced(headerSize);
}

Task<void> ModbusDriver::readIdentity(Identity &identity)
{
    CO_LET(pdu, co_await ask(identityPdu(), Effect::Read));
    const Exception exception = exceptionIn(pdu);
    m_answersIdentity = !isOfGateway(exception);
    if (exception == Exception::None)
        identity = identityIn(pdu).value_or(identity);
    co_return {};
}

Task<Bindings> ModbusDriver::identify()
{
    Identity identity{.model = u"Modbus TCP"_s};
    m_answersIdentity = false;
    // A module whose connections are all in use hangs up at any request. That must not pass for a dislike of
    // this one, or it would never be asked again.
    if (std::exchange(m_wasCutOff, true))
        CO_TRY(co_await checkAlive());
    const std::function<Task<void>()> askIdentity = [this, &identity] { return readIdentity(identity); };
    CO_TRY(co_await link().tryOptional(u"identity"_s, askIdentity));
    m_wasCutOff = false;
    Bindings bindings;
    bindings.setIdentity(identity);
    co_return bindings;
}

QString ModbusDriver::caution() const
{
    QStringList names;
    QString why;
    for (qsizetype index = 0; index < m_image->map.size(); ++index) {
        if (const QString &note = m_image->values.at(index).note; !note.isEmpty()) {
            names.append(m_image->map.at(index).name);
            why = note;
        }
    }
    return names.isEmpty() ? QString() : Tr::tr("No reading: %1. %2").arg(firstFew(names, 3), why);
}

QString ModbusDriver::remark() const
{
    const QString watchdog = Tr::tr(
        "Polling may feed this module’s watchdog. It then hides a dead controller, and outputs may drop when Pinbench disconnects.");
    return m_image->map.isEmpty()
               ? Tr::tr("It has no channels until it has a map: see the Registers tab.") + u' ' + watchdog
               : watchdog;
}

void ModbusDriver::describePins(Bindings &bindings)
{
    // Eight in a row of the map make a port, if they are of one kind.
    QList<QList<qsizetype>> ports;
    const RegisterMap &map = m_image->map;
    for (qsizetype index = 0; index < map.size(); ++index) {
        if (!holdsBits(map.at(index).place.area))
            continue;
        const auto kind = [&map](qsizetype each) {
            return std::pair(map.at(each).place.area, map.at(each).writable);
        };
        if (ports.isEmpty() || ports.last().size() == 8 || kind(ports.last().first()) != kind(index))
            ports.emplaceBack();
        ports.last().append(index);
    }
    for (const QList<qsizetype> &channels : std::as_const(ports)) {
        QList<Channel> pins;
        for (const qsizetype index : channels)
            pins.append({.name = map.at(index).name, .connector = map.at(index).place.toString()});
        const bool writable = map.at(channels.first()).writable;
        PortBinding binding{
            .observe = [image = m_image, channels](int bit) { return image->values.at(channels.at(bit)); }};
        if (writable)
            binding.write = [this, channels](PinMask mask, PinMask levels) {
                return writeCoils(channels, mask, levels);
            };
        const QString label =
            pins.size() == 1 ? pins.first().name : pins.first().name + u" – "_s + pins.last().name;
        bindings.add({.name = u"port%1"_s.arg(bindings.description().ports.size()),
                      .label = label,
                      .direction = writable ? PinDirection::Output : PinDirection::Input},
                     pins, binding);
    }
}

void ModbusDriver::describeFitted(const Fitting &fitting, Bindings &bindings)
{
    m_image = std::make_shared<Image>(Image{fitting.map, QList<Observation>(fitting.map.size())});
    m_groups.clear();
    const QList<ReadGroup> groups = readGroupsOf(fitting.map);
    for (const ReadGroup &group : groups)
        m_groups.append({group});
    describePins(bindings);
    for (qsizetype index = 0; index < fitting.map.size(); ++index) {
        const MappedChannel &channel = fitting.map.at(index);
        if (holdsBits(channel.place.area))
            continue;
        Binding binding{.observe = [image = m_image, index] { return image->values.at(index); }};
        if (channel.writable)
            binding.write = [this, index, field = channel.field](const Value &value) {
                return writeChannels({index}, field.encode(value.number(), QByteArray(field.size, '\0')));
            };
        bindings.add(Channel{.name = channel.name,
                             .kind = channel.writable ? ChannelKind::AnalogOutput : ChannelKind::AnalogInput,
                             .range = channel.range,
                             .connector = channel.place.toString()},
                     binding);
    }
}

Task<Exception> ModbusDriver::readGroup(ReadGroup group)
{
    CO_LET(pdu, co_await ask(readPdu(group.range), Effect::Read));
    const Exception exception = exceptionIn(pdu);
    CO_LET(content, exception == Exception::None ? contentIn(pdu, group.range) : QByteArray());
    const qsizetype width = holdsBits(group.range.area) ? 1 : 2;
    for (const qsizetype index : std::as_const(group.channels)) {
        const MappedChannel &channel = m_image->map.at(index);
        m_image->values[index] =
            exception != Exception::None
                ? Observation{.note = Tr::tr("The module refuses to read %1: %2.")
                                          .arg(group.range.toString(), exceptionText(exception))}
                : observeMapped(channel, QByteArrayView(content).sliced(
                                             width * (channel.place.address - group.range.address),
                                             width * channel.place.count));
    }
    co_return Exception(exception);
}

Task<void> ModbusDriver::checkAlive()
{
    const RegisterRange any = m_groups.isEmpty() ? RegisterRange() : m_groups.constFirst().range;
    const QByteArray request = m_answersIdentity ? identityPdu() : readPdu(any);
    CO_LET(pdu, co_await ask(request, Effect::Read));
    if (isOfGateway(exceptionIn(pdu)))
        co_return unitIsDead(m_unit, exceptionIn(pdu));
    co_return {};
}

Task<void> ModbusDriver::readFitted(Depth depth, bool /*locked*/)
{
    if (m_groups.isEmpty())
        co_return co_await checkAlive();
    const bool retries = depth == Depth::All || ++m_polls % pollsPerRetry == 0 ||
                         std::ranges::all_of(std::as_const(m_groups), &Group::refused);
    bool heard = false;
    int silences = 0;
    Exception silence = Exception::None;
    for (qsizetype index = 0; index < m_groups.size() && (heard || silences < mostSilentGroups); ++index) {
        if (m_groups.at(index).refused && !retries)
            continue;
        const ReadGroup group = m_groups.at(index);
        CO_LET(exception, co_await readGroup(group));
        heard = heard || !isOfGateway(exception);
        silences += heard ? 0 : 1;
        silence = exception;
        m_groups[index].refused = exception == Exception::Function || exception == Exception::Address;
        const bool mayBeOfOne = exception == Exception::Address || exception == Exception::Value ||
                                exception == Exception::Failure;
        if (mayBeOfOne && group.channels.size() > 1) {
            m_groups.removeAt(index);
            const QList<ReadGroup> halves = halvesOf(group, m_image->map);
            for (qsizetype half = 0; half < halves.size(); ++half)
                m_groups.insert(index + half, {halves.at(half)});
            --index;
        }
    }
    if (!heard)
        co_return unitIsDead(m_unit, silence);
    co_return {};
}

/// `channels` follow each other without a gap.
Task<void> ModbusDriver::writeChannels(QList<qsizetype> channels, QByteArray content)
{
    const MappedChannel first = m_image->map.at(channels.constFirst());
    const ReadGroup group{{first.place.area, first.place.address,
                           m_image->map.at(channels.constLast()).place.end() - first.place.address},
                          channels};
    const QByteArray request = writePdu(group.range, content);
    CO_LET(pdu, co_await ask(request, Effect::Write));
    if (const Exception exception = exceptionIn(pdu); exception != Exception::None) {
        Error error = refusedBecause(exceptionText(exception)).value();
        // Only the first three are given before anything is done.
        error.outcomeUnknown = exception > Exception::Value && exception != Exception::NoPath;
        if (error.outcomeUnknown)
            error.advice = Tr::tr("It may or may not have happened, and was not repeated.");
        co_return Failure(error);
    }
    CO_TRY(checkEcho(pdu, request));
    CO_LET(unread, co_await readGroup(group));
    if (unread != Exception::None)
        co_return Failure(
            Error{.kind = ErrorKind::Refused,
                  .message = Tr::tr("The module took the write, but it cannot be read back: %1.")
                                 .arg(exceptionText(unread)),
                  .outcomeUnknown = true});
    const qsizetype width = content.size() / channels.size();
    for (qsizetype index = 0; index < channels.size(); ++index) {
        const MappedChannel &channel = m_image->map.at(channels.at(index));
        if (m_image->values.at(channels.at(index)).value !=
            observeMapped(channel, content.sliced(index * width, width)).value)
            co_return didNotFollow(channel.name,
                                   Tr::tr("The module may limit it, or a controller may write it too."));
    }
    co_return {};
}

Task<void> ModbusDriver::writeCoils(QList<qsizetype> channels, PinMask mask, PinMask levels)
{
    QStringList written;
    for (int bit = 0; bit < channels.size();) {
        // Only neighbours that are all meant go into one request.
        QList<qsizetype> run;
        QByteArray content;
        for (; bit < channels.size() && bitOf(mask, bit) &&
               (run.isEmpty() || m_image->map.at(channels.at(bit)).place.address ==
                                     m_image->map.at(run.constLast()).place.end());
             ++bit) {
            run.append(channels.at(bit));
            content.append(bitOf(levels, bit) ? '\1' : '\0');
        }
        if (run.isEmpty()) {
            ++bit;
            continue;
        }
        Result<void> result = co_await writeChannels(run, content);
        if (!result && !written.isEmpty())
            result.error().addChanges(Tr::tr("Written: %1.").arg(written.join(u", "_s)));
        CO_TRY(result);
        for (const qsizetype index : std::as_const(run))
            written.append(m_image->map.at(index).name);
    }
    co_return {};
}

Task<QByteArray> ModbusDriver::readRange(RegisterRange range)
{
    CO_LET(pdu, co_await ask(readPdu(range), Effect::Read));
    if (exceptionIn(pdu) != Exception::None)
        co_return fail(ErrorKind::Refused, Tr::tr("The module refuses to read %1: %2.")
                                               .arg(range.toString(), exceptionText(exceptionIn(pdu))));
    co_return contentIn(pdu, range);
}

} // namespace pinbench::modbus
