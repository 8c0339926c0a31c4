#include "protocols/device/device.h"

#include "protocols/base/bytes.h"
#include "protocols/base/clock.h"
#include "protocols/base/logging.h"
#include "protocols/base/text.h"
#include "protocols/network/neighbours.h"

namespace pinbench {

Device::Device(const BoardAddress &address, DeviceOptions options)
    : m_address(address), m_link(address.endpoint, address.type->dialect, options.link),
      m_driver(address.type->makeDriver(m_link, address)), m_history(options.historyBudget),
      m_poller(m_link, m_readings, m_history, [this] { return readChannels(); }),
      m_recognition(address.type->takesMap())
{
    m_poller.setInStep(options.pollInStep);
    m_poller.setInterval(options.pollInterval);
    connect(&m_link, &Link::wentUp, this, [this] { handshake(); });
    connect(&m_link, &Link::wentDown, this, &Device::goOffline);
    connect(&m_link, &Link::repeated, this, [this] { countError(tr("A datagram or its answer was lost.")); });
    connect(&m_poller, &Poller::updated, this, &Device::updated);
    connect(&m_poller, &Poller::polled, this, &Device::polled);
    connect(m_driver.get(), &Driver::reported, this, &Device::noteEvent);
}

Device::~Device()
{
    blockSignals(true);
    close();
}

void Device::open()
{
    if (m_state != ConnectionState::Closed)
        return;
    m_state = ConnectionState::Connecting;
    m_link.open();
    emit stateChanged();
}

void Device::close()
{
    if (m_state == ConnectionState::Closed)
        return;
    m_state = ConnectionState::Closed;
    m_recognition.forgetOther();
    m_link.close();
    setState(ConnectionState::Closed, cancelled());
}

void Device::reopenAt(const Endpoint &endpoint)
{
    moveTo(endpoint);
    open();
}

void Device::moveTo(const Endpoint &endpoint)
{
    const bool wasOpen = m_state != ConnectionState::Closed;
    close();
    m_address.endpoint = endpoint;
    m_link.setEndpoint(endpoint);
    m_recognition.noteMove();
    emit factsChanged();
    if (wasOpen)
        open();
    emit updated();
}

void Device::expect(const std::optional<KnownBoard> &board)
{
    m_recognition.expect(board);
    emit factsChanged();
    if (isHeld()) {
        close();
        open();
    }
}

void Device::learnNetwork(const AddressSettings &settings)
{
    m_recognition.learn(settings);
    emit factsChanged();
}

const BoardLabels &Device::labels() const
{
    static const BoardLabels none;
    return m_labels != nullptr ? *m_labels : none;
}

void Device::setLabels(const BoardLabels *labels)
{
    m_labels = labels;
    emit updated();
}

QString Device::displayName() const
{
    const QString ownName = reading(u"name"_s).value.value_or(QString()).word();
    const QString knownName = known() ? known()->network.name.value_or(QString()) : QString();
    const QString model = known() ? known()->identity.model : QString();
    for (const QString &name : {labels().boardName(), ownName, knownName}) {
        if (!name.isEmpty())
            return name;
    }
    return (model.isEmpty() ? m_address.type->name : model) +
           (m_address.unit == 1 ? QString() : u" /%1"_s.arg(m_address.unit));
}

void Device::goOffline(const Error &reason)
{
    if (reason.setback && !isOnline())
        return;
    const bool held = reason.kind == ErrorKind::WrongBoard;
    if (m_state != ConnectionState::Offline && !isHeld())
        countError(reason.message);
    if (isOnline() && std::ranges::count(description().settings, Topic::Events, &Setting::topic) > 0)
        m_history.addEvent(benchTime(), {QDateTime::currentDateTimeUtc(), BoardEvent::Kind::Loss, QString(),
                                         tr("The connection ended. Events are missed until it is back.")});
    if (!held)
        m_recognition.forgetOther();
    m_outage = reason;
    setState(held ? ConnectionState::Held : ConnectionState::Offline, Failure(reason));
}

void Device::noteEvent(const BoardEvent &event)
{
    if (!isOnline()) {
        if (m_earlyEvents.size() < EventLog::capacity)
            m_earlyEvents.append(event);
        return;
    }
    m_history.addEvent(benchTime(), event);
    emit reported(event);
}

void Device::countError(const QString &message)
{
    ++m_errorCount;
    m_lastError = message;
}

void Device::setState(ConnectionState state, const Result<void> &verdict)
{
    m_state = state;
    m_poller.setOnline(isOnline());
    const QList<Promise<void>> awaiting = std::exchange(m_awaitingOnline, {});
    emit stateChanged();
    emit updated();
    for (const Promise<void> &promise : awaiting)
        promise.resolve(verdict);
}

Task<void> Device::whenOnline()
{
    if (isOnline())
        return ready<void>({});
    if (m_state == ConnectionState::Closed)
        return ready<void>(cancelled());
    if (isHeld() || (m_state == ConnectionState::Offline && !m_link.options().reconnect))
        return ready<void>(Failure(m_outage));
    return m_awaitingOnline.emplaceBack().task();
}

KnownBoard Device::answeringBoard(const Description &description) const
{
    KnownBoard board{.identity = description.identity};
    board.network = m_driver->reportedNetwork();
    board.network.network.ip = peer();
    for (const Channel &channel : description.channels)
        board.channels.append({channel.name, channel.kind, channel.range});
    return board;
}

Identity Device::withMacFromWire(Identity identity) const
{
    // On another port, a router may be forwarding. And panels that were built without a MAC stay.
    const Identity &shown = description().identity;
    if (m_address.type->macFromWire && m_address.endpoint.port == m_address.type->tcpPort &&
        (shown.model.isEmpty() || shown.mac || (known() && known()->identity.mac))) {
        identity.mac = macOnWire(peer(), m_address.endpoint.adapter, !known() || !known()->identity.mac);
        identity.macFromWire = identity.mac.has_value();
    }
    return identity;
}

bool Device::adopt(Bindings bindings)
{
    const bool different = m_readings.setBindings(std::move(bindings));
    m_recognition.remember(answeringBoard(description()));
    m_recognition.followRanges(m_readings);
    m_history.describe(m_readings);
    return different;
}

Task<Bindings> Device::withFitted()
{
    for (;;) {
        const Fitting described = m_fitting;
        Bindings bindings = m_ownBindings;
        if (FittedChannels *fitted = m_driver->fitted())
            fitted->describeFitted(described, bindings);
        CO_TRY(co_await readFitted(FittedChannels::Depth::All));
        if (described == m_fitting)
            co_return bindings;
    }
}

Task<void> Device::readFitted(FittedChannels::Depth depth)
{
    FittedChannels *fitted = m_driver->fitted();
    return fitted != nullptr ? fitted->readFitted(depth, m_locked) : ready<void>({});
}

Task<void> Device::setFitting(const Fitting &fitting)
{
    if (std::exchange(m_fitting, fitting) == fitting)
        return ready<void>({});
    emit updated();
    return isOnline() ? run<void>(Effect::Read, [this] { return refit(); }) : ready<void>({});
}

Task<void> Device::refit()
{
    CO_LET(bindings, co_await withFitted());
    adopt(std::move(bindings));
    emit refitted();
    co_return {};
}

Task<void> Device::handshake()
{
    m_earlyEvents.clear();
    const double started = benchTime();
    CO_LET(turn, co_await m_link.takeTurn(Priority::User));
    Result<Bindings> bindings = co_await m_driver->identify();
    if (bindings)
        bindings->setIdentity(withMacFromWire(bindings->description().identity));
    Result<void> accepted = bindings ? Result<void>() : Failure(bindings.error());
    if (accepted && !m_driver->hasAssigned(bindings->description().identity))
        accepted = m_recognition.check(answeringBoard(bindings->description()), m_address.hostAndPort());
    if (accepted)
        accepted = co_await m_driver->subscribeAgain();
    if (accepted) {
        m_ownBindings = *bindings;
        bindings = co_await withFitted();
    }
    turn.reset();
    if (!accepted || !bindings) {
        const Error error = accepted ? bindings.error() : accepted.error();
        m_link.drop(error);
        co_return Failure(error);
    }
    const bool different = adopt(std::move(*bindings));
    qCDebug(logDevice) << m_address.toString() << "is" << known()->caption();
    if (different)
        emit described();
    if (!m_link.isUp())
        co_return {};
    m_link.resetBackOff();
    m_poller.recordPoll(started);
    const QList<BoardEvent> early = std::exchange(m_earlyEvents, {});
    setState(ConnectionState::Online, {});
    for (const BoardEvent &event : early)
        noteEvent(event);
    emit polled();
    co_return {};
}

Task<void> Device::readChannels()
{
    CO_TRY(co_await m_driver->poll());
    if (m_driver->fitted() != nullptr)
        CO_TRY(co_await readFitted(FittedChannels::Depth::Poll));
    if (m_link.transport() == Transport::Udp) {
        if (const std::optional<Identity> identity = m_driver->polledIdentity();
            identity && !identity->mayBe(description().identity) && !m_driver->hasAssigned(*identity))
            co_return fail(ErrorKind::Disconnected, tr("Another board has taken over the address."));
    }
    co_return {};
}

void Device::setLocked(bool locked)
{
    m_locked = locked;
    emit factsChanged();
    if (locked)
        m_pulses.endAll();
    emit updated();
}

Result<void> Device::checkAccess(Effect effect) const
{
    if (m_locked && effect == Effect::Write)
        return fail(ErrorKind::Invalid, tr("The board is locked. Nothing was sent."),
                    tr("Unlock it to make changes."));
    if (isHeld())
        return fail(ErrorKind::WrongBoard, m_outage.message, tr("Nothing was sent."));
    if (!isOnline())
        return fail(ErrorKind::Disconnected, tr("The board is not connected. Nothing was sent."));
    return {};
}

Task<RequestQueue::Turn> Device::takeTurn(Effect effect, Priority priority)
{
    CO_TRY(checkAccess(effect));
    CO_LET(turn, co_await m_link.takeTurn(priority));
    CO_TRY(checkAccess(effect));
    co_return std::move(turn);
}

Task<void> Device::readEverything()
{
    CO_TRY(co_await m_driver->readAll());
    co_return co_await readFitted(FittedChannels::Depth::All);
}

Task<void> Device::refresh()
{
    return run<void>(Effect::Read, [this] { return readEverything(); });
}

Task<void> Device::set(QString name, Value value, Lock lock)
{
    name = name.toLower();
    if (isHeld())
        return ready(checkAccess(Effect::Write));
    if (const Result<void> checked = m_readings.check(name, value); !checked)
        return ready(checked);
    const Effect effect =
        m_readings.writeChangesBoard(name) && lock == Lock::Obeyed ? Effect::Write : Effect::Read;
    return write({name}, {value}, effect, [this, name, value] {
        // Again, because a write that was ahead in the queue may have changed the range.
        if (const Result<void> checked = m_readings.check(name, value); !checked)
            return ready(checked);
        const Bindings &bindings = m_readings.bindings();
        return bindings.entries()[bindings.indexOf(name)].binding.write(value);
    });
}

Task<void> Device::setPins(QString port, PinMask mask, PinMask levels)
{
    const Port *described = description().port(port);
    if (described == nullptr)
        return ready<void>(unknownName(port));
    QStringList names;
    QList<Value> values;
    for (int bit = 0; bit < std::numeric_limits<PinMask>::digits; ++bit) {
        if (!bitOf(mask, bit))
            continue;
        names.append(described->pins.value(bit));
        values.append(bitOf(levels, bit) ? 1.0 : 0.0);
        if (const Result<void> checked = m_readings.check(names.last(), values.last()); !checked)
            return ready(checked);
    }
    if (names.isEmpty())
        return ready<void>({});
    return write(names, values, Effect::Write, [this, before = *described, mask, levels] {
        // A new fitting may have been ahead in the queue.
        const Port *now = description().port(before.name);
        if (now == nullptr || now->pins != before.pins || now->direction != before.direction)
            return ready<void>(unknownName(before.name));
        return m_readings.bindings().port(now->name).write(mask, levels & mask);
    });
}

Task<void> Device::write(QStringList names, QList<Value> values, Effect effect,
                         std::function<Task<void>()> operation)
{
    CO_TRY(checkAccess(effect));
    for (qsizetype i = 0; i < names.size(); ++i)
        m_readings.beginWrite(names[i], values[i]);
    emit updated();

    bool started = false;
    const std::function<Task<void>()> noted = [&started, &operation] {
        started = true;
        return operation();
    };
    Result<void> result = co_await run(effect, noted);

    qCDebug(logDevice) << m_address.toString() << "write to" << names
                       << (result ? u"confirmed"_s : result.error().message);
    for (const QString &name : std::as_const(names))
        m_readings.endWrite(name);
    if (result && description().setting(names.constFirst()) != nullptr &&
        m_recognition.followRanges(m_readings))
        emit factsChanged();
    emit updated();
    if (!result && started && result.error().kind != ErrorKind::Invalid &&
        result.error().kind != ErrorKind::Refused)
        result.error().outcomeUnknown = true;
    // The connection may also have broken between a write and its read-back.
    if (!result && started && m_state == ConnectionState::Offline)
        result = co_await explainLostWrite(result.error(), names);
    co_return std::move(result);
}

Task<void> Device::explainLostWrite(Error error, QStringList names)
{
    const Identity before = description().identity;
    const Result<void> back = co_await whenOnline();
    error.outcomeUnknown = true;
    if (!back || description().identity != before) {
        error.advice =
            tr("The write may or may not have happened. It was not repeated, and the board cannot be read.");
        co_return Failure(error);
    }
    QStringList states;
    for (const QString &name : std::as_const(names)) {
        const std::optional<Value> value = reading(name).value;
        states.append(name + u" = "_s +
                      (value ? formatValue(m_readings.domain(name), *value) : tr("unknown")));
    }
    error.advice = tr("The write was not repeated. The board now reports %1.").arg(states.join(u", "_s));
    co_return Failure(error);
}

Task<QString> Device::perform(QString action, Arguments arguments)
{
    const Action *described = description().action(action);
    if (described == nullptr)
        co_return invalid(tr("This board has no action named “%1”.").arg(action));
    CO_LET(complete, completeArguments(*described, arguments));
    const ActionEffect effect = described->effect;
    const Setting *modeSetting = description().settingWith(SettingRole::Mode);
    const QString modeName = modeSetting != nullptr ? modeSetting->name : QString();
    const std::optional<Value> mode = reading(modeName).value;
    bool started = false;
    const std::function<Task<QString>()> operation =
        [performer = m_readings.bindings().performer(described->name), complete, &started] {
            started = true;
            return performer(complete);
        };
    const Effect access = effect == ActionEffect::OnlyReads ? Effect::Read : Effect::Write;
    const auto errorsBefore = std::pair(m_errorCount, m_lastError);
    Result<QString> result = co_await run(access, operation);
    // What was lost may also be the read-back of a write that went through.
    if (!result && started && access == Effect::Write && result.error().kind != ErrorKind::Invalid &&
        result.error().kind != ErrorKind::Refused)
        result.error().outcomeUnknown = true;
    if (!result && result.error().outcomeUnknown)
        result.error().advice = tr("It may or may not have happened, and was not repeated.");
    if (result && effect == ActionEffect::Synchronises) {
        m_readings.markSaved();
        emit updated();
    }
    if (result && effect == ActionEffect::Restarts) {
        // This outage was asked for.
        std::tie(m_errorCount, m_lastError) = errorsBefore;
        m_readings.markSavedAtNextConnection();
        if (mode)
            co_return co_await restoreMode(*result, modeName, *mode);
    }
    co_return std::move(result);
}

Task<QString> Device::restoreMode(QString outcome, QString name, Value mode)
{
    constexpr int attempts = 6;
    const Identity before = description().identity;
    for (int attempt = 0; attempt < attempts && m_state == ConnectionState::Offline; ++attempt)
        std::ignore = co_await whenOnline();
    if (!isOnline() || !description().identity.mayBe(before))
        co_return outcome + u' ' +
            tr("It has not come back at this address. Check its mode when you find it.");
    if (reading(name).value != mode)
        CO_TRY(co_await set(name, mode));
    co_return outcome;
}

Result<Arguments> completeArguments(const Action &action, Arguments arguments)
{
    for (const Parameter &parameter : action.parameters) {
        if (!arguments.contains(parameter.name) && parameter.preset)
            arguments.insert(parameter.name, *parameter.preset);
        const auto found = arguments.constFind(parameter.name);
        if (found == arguments.cend()) {
            return invalid(Device::tr("%1 needs a value for “%2”: %3.")
                               .arg(action.name, parameter.name, describeDomain(parameter.domain)));
        }
        TRY(checkValue(parameter.domain, *found));
    }
    return arguments;
}

} // namespace pinbench
