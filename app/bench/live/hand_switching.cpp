#include "app/bench/live/hand_switching.h"

#include "app/bench/live/setup.h"

namespace pinbench {

HandSwitching::HandSwitching(Device &device)
    : m_device(device), m_journal(new Journal(device, JournalEntry::Cause::Hand))
{
    connect(m_journal, &Journal::troubleChanged, this, &HandSwitching::troubleChanged);
    connect(&device, &Device::writingByHand, this, &HandSwitching::note);
    connect(&device, &Device::polled, this, &HandSwitching::follow);
    connect(&device.pulses(), &Pulses::failed, this, [this](const QString &pin) { m_journal->leave({pin}); });
}

HandSwitching::~HandSwitching()
{
    delete m_journal;
}

qsizetype HandSwitching::count() const
{
    // A PWM channel's duty and mode are one output.
    const Arguments &originals = m_journal->entry().originals;
    return std::count_if(originals.keyBegin(), originals.keyEnd(), [&](const QString &name) {
        const Setting *setting = m_device.description().setting(name);
        return setting == nullptr || !originals.contains(setting->channel);
    });
}

void HandSwitching::note(const QString &name, const Value &value)
{
    const Channel *channel = m_device.description().channel(name);
    const Setting *setting = m_device.description().setting(name);
    const bool drives = channel != nullptr ? channel->kind == ChannelKind::Pin || isOutputKind(channel->kind)
                                           : setting != nullptr && setting->role == SettingRole::Waveform;
    if (!drives || !m_device.accepts(Effect::Write))
        return;
    // An input that is about to become an output drove nothing.
    const bool wasInput = channel != nullptr && m_device.readings().direction(name) == PinDirection::Input;
    const std::optional<Value> present = wasInput ? 0.0 : m_device.reading(name).value;
    if (!present || present == value)
        return;
    // A failure is told by trouble(). It must not keep the user from switching something off.
    std::ignore = m_journal->note({{name, *present}});
}

void HandSwitching::follow()
{
    const JournalEntry &entry = m_journal->entry();
    if (entry.originals.isEmpty() || Journal::hasCheck(m_device))
        return;
    if (!entry.isOf(m_device))
        return m_journal->leave(entry.originals.keys());
    QStringList back;
    for (auto each = entry.originals.begin(); each != entry.originals.end(); ++each) {
        const QString &name = each.key();
        if (m_device.reading(name).freshness == Freshness::Pending ||
            m_device.reading(directionSetting(name)).freshness == Freshness::Pending)
            continue;
        const bool isInput = m_device.description().channel(name) != nullptr &&
                             m_device.readings().direction(name) == PinDirection::Input;
        if (isInput || hasValue(m_device, name, *each))
            back.append(name);
    }
    m_journal->forget(back);
}

} // namespace pinbench
