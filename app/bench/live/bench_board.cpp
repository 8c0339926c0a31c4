#include "app/bench/live/bench_board.h"

#include "app/bench/live/setup.h"

#include <QScopedValueRollback>

namespace pinbench {

BenchBoard::BenchBoard(Document &document, const BenchOptions &options, Device &device)
    : m_document(document), m_options(options),
      m_device(device), m_stored{.address = device.address(), .pollInterval = device.pollInterval()}
{
    for (const auto signal : {&Device::stateChanged, &Device::refitted, &Device::factsChanged})
        connect(&device, signal, this, &BenchBoard::noteFacts);
    for (const auto signal : {&Device::stateChanged, &Device::refitted})
        connect(&device, signal, this, &BenchBoard::handOverOwnSettings);
    connect(&device, &Device::updated, this, &BenchBoard::observeSettings);
}

BenchBoard::~BenchBoard()
{
    m_device.disconnect(this);
    m_device.setLabels(nullptr);
    // The demo's outputs end with the program, so nobody is to be reminded of them.
    if (m_stored.demo)
        m_byHand.acceptAsTheyAre();
}

Signal BenchBoard::signalOn(const QString &channel) const
{
    const PlacedSignal *placed = m_document.workspace().signalSet.find(ChannelId{key(), channel});
    return placed != nullptr ? placed->signal : Signal();
}

QStringList BenchBoard::namedChannels() const
{
    QStringList channels;
    for (const PlacedSignal &placed : m_signals) {
        if (placed.hasChannel())
            channels.append(placed.place.channel);
    }
    return channels;
}

void BenchBoard::follow(const WorkspaceBoard &board)
{
    const WorkspaceBoard before = std::exchange(m_stored, board);
    m_signals = m_document.workspace().signalSet.ofBoard(key());
    m_inDocument = true;
    {
        const QScopedValueRollback following(m_following, true);
        followSettings(before);
        followIdentity(before);
    }
    if (m_stored.given != before.given) {
        m_drift.clear();
        observeSettings();
        emit driftChanged();
    }
    m_device.setLabels(this);
}

void BenchBoard::followSettings(const WorkspaceBoard &before)
{
    if (m_stored.locked != before.locked && m_stored.locked != m_device.isLocked())
        m_device.setLocked(m_stored.locked);
    if (m_stored.timeout != before.timeout && !m_options.overrulesTimeouts)
        m_device.setTimeout(m_stored.timeout.value_or(m_options.device.link.timeout));
    if (m_stored.pollInterval != before.pollInterval && !m_options.onRequest)
        m_device.poller().setInterval(m_stored.pollInterval);
    if (m_stored.fitting == before.fitting)
        return;
    whenDone(m_device.setFitting(m_stored.fitting), this, [this](const Result<void> &read) {
        if (!read && m_device.isOnline())
            emit troubled(m_device.displayName() + QStringLiteral(": ") + read.error().text());
    });
}

void BenchBoard::followIdentity(const WorkspaceBoard &before)
{
    const bool moves = !m_options.onRequest && !isSameRoute(m_stored.address, before.address) &&
                       !isSameRoute(m_stored.address, m_device.address());
    const bool meansAnother = m_stored.known != before.known && m_stored.known != m_device.known();
    if (!moves && !meansAnother)
        return;
    // Only a new connection checks who answers.
    const bool wasOpen = m_device.state() != ConnectionState::Closed;
    m_device.close();
    if (meansAnother)
        m_device.expect(m_stored.known);
    if (moves)
        m_device.moveTo(m_stored.address->endpoint);
    if (wasOpen)
        m_device.open();
    emit replacedChanged();
}

void BenchBoard::noteFacts()
{
    if (!m_inDocument || m_following)
        return;
    m_document.noteOnBoard(key(), [this](WorkspaceBoard &board) {
        if (m_device.known() != m_stored.known)
            board.known = m_device.known();
        board.locked = m_device.isLocked();
        if (m_options.onRequest)
            return;
        board.disconnected = m_device.state() == ConnectionState::Closed;
        if (!isSameRoute(m_device.address(), m_stored.address))
            board.address = m_device.address();
    });
}

void BenchBoard::giveUpOutputs()
{
    if (m_stored.demo)
        m_byHand.acceptAsTheyAre();
    else
        m_byHand.turnIntoLeftovers();
}

std::optional<KnownBoard> BenchBoard::replaced() const
{
    // After an undo, the replaced board is the one that is meant again.
    const bool stillReplaced =
        m_replaced && m_stored.known &&
        recognise(*m_replaced, *m_stored.known, m_device.address().type->takesMap()) == Recognition::Other;
    return stillReplaced ? m_replaced : std::nullopt;
}

void BenchBoard::setReplaced(const std::optional<KnownBoard> &board)
{
    m_replaced = board;
    emit replacedChanged();
}

void BenchBoard::handOverOwnSettings()
{
    const Arguments stored = m_stored.ownSettings;
    for (auto each = stored.begin(); m_device.isOnline() && each != stored.end(); ++each) {
        const Setting *setting = m_device.description().setting(each.key());
        if (setting != nullptr && setting->persistence == Persistence::Application)
            m_device.set(each.key(), *each);
    }
}

void BenchBoard::observeSettings()
{
    if (!m_device.isOnline() || !m_inDocument || m_following)
        return;
    const std::optional<GivenProfile> &given = m_stored.given;
    QStringList drift;
    Arguments changed;
    for (const Setting &setting : m_device.description().settings) {
        if (setting.persistence == Persistence::Application) {
            const Value value = m_device.reading(setting.name).value.value_or(Value());
            if (m_ownSeen.value(setting.name, value) != value)
                changed.insert(setting.name, value);
            m_ownSeen.insert(setting.name, value);
        }
        if (given && given->profile.settings.contains(setting.name) &&
            !hasValue(m_device, setting.name, given->profile.settings.value(setting.name)))
            drift.append(setting.name);
    }
    if (std::exchange(m_drift, drift) != drift)
        emit driftChanged();
    if (!changed.isEmpty())
        m_document.noteOnBoard(key(),
                               [&changed](WorkspaceBoard &board) { board.ownSettings.insert(changed); });
}

} // namespace pinbench
