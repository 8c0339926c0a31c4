#include "app/bench/bench_board.h"

#include "app/bench/profile/setup.h"

namespace pinbench {

BenchBoard::BenchBoard(Device &device, QString key) : m_device(device), m_key(std::move(key))
{
    connect(&device, &Device::stateChanged, this, &BenchBoard::handOverOwnSettings);
    connect(&device, &Device::refitted, this, &BenchBoard::handOverOwnSettings);
    connect(&device, &Device::updated, this, &BenchBoard::observe);
}

void BenchBoard::setGiven(const std::optional<GivenProfile> &given)
{
    m_given = given;
    m_drift.clear();
    observe();
    emit driftChanged();
}

void BenchBoard::acceptReplacement()
{
    const KnownBoard answering = *m_device.otherBoard();
    m_replaced = m_device.known();
    m_device.expect(answering);
    emit replacedChanged();
}

void BenchBoard::undoReplacement()
{
    if (!m_replaced)
        return;
    m_device.close();
    m_device.expect(*std::exchange(m_replaced, std::nullopt));
    m_device.open();
    emit replacedChanged();
}

void BenchBoard::keepReplacement()
{
    m_replaced.reset();
    emit replacedChanged();
}

void BenchBoard::setTimeout(std::chrono::milliseconds timeout)
{
    m_timeout = timeout;
    m_device.setTimeout(timeout);
}

WorkspaceBoard BenchBoard::capture() const
{
    const Annotations &annotations = m_device.annotations();
    return {.key = m_key,
            .address = m_device.address(),
            .name = annotations.boardName(),
            .locked = m_device.isLocked(),
            .disconnected = m_device.state() == ConnectionState::Closed,
            .pollInterval = m_device.pollInterval(),
            .timeout = m_timeout,
            .known = m_device.known(),
            .fitting = m_device.fitting(),
            .channels = annotations.channels(),
            .commands = annotations.commands(),
            .ownSettings = m_ownSettings,
            .given = m_given};
}

void BenchBoard::restore(const WorkspaceBoard &board)
{
    if (!board.key.isEmpty())
        m_key = board.key;
    if (board.known)
        m_device.expect(*board.known);
    if (board.timeout)
        setTimeout(*board.timeout);
    m_device.setLocked(board.locked);
    m_device.setFitting(board.fitting);
    m_device.annotations().setCommands(board.commands);
    m_device.setPollInterval(board.pollInterval);
    m_device.annotations().setBoardName(board.name);
    for (auto each = board.channels.begin(); each != board.channels.end(); ++each)
        m_device.annotations().setChannel(each.key(), *each);
    m_ownSettings = board.ownSettings;
    handOverOwnSettings();
    setGiven(board.given);
}

void BenchBoard::handOverOwnSettings()
{
    const Arguments stored = m_ownSettings;
    for (auto each = stored.begin(); m_device.isOnline() && each != stored.end(); ++each) {
        const Setting *setting = m_device.description().setting(each.key());
        if (setting != nullptr && setting->persistence == Persistence::Application)
            m_device.set(each.key(), *each);
    }
}

void BenchBoard::observe()
{
    if (!m_device.isOnline())
        return;
    QStringList drift;
    for (const Setting &setting : m_device.description().settings) {
        if (setting.persistence == Persistence::Application) {
            const Value value = m_device.reading(setting.name).value.value_or(Value());
            if (m_ownSeen.value(setting.name, value) != value)
                m_ownSettings.insert(setting.name, value);
            m_ownSeen.insert(setting.name, value);
        }
        if (m_given && m_given->profile.settings.contains(setting.name) &&
            !hasValue(m_device, setting.name, m_given->profile.settings.value(setting.name)))
            drift.append(setting.name);
    }
    if (std::exchange(m_drift, drift) != drift)
        emit driftChanged();
}

} // namespace pinbench
