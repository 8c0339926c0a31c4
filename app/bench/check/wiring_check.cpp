#include "app/bench/check/wiring_check.h"

#include "app/bench/profile/setup.h"
#include "protocols/base/text.h"

namespace pinbench {

WiringCheck::WiringCheck(Device &device)
    : m_device(device), m_report(beginReport(device, tr("Wiring check"), {}))
{
    const QList<Channel> channels = device.description().channelsOf(ChannelKind::Pin);
    const bool anyLabel = std::ranges::any_of(channels, [&](const Channel &channel) {
        return !device.annotations().channel(channel.name).label.isEmpty();
    });
    for (const Channel &channel : channels) {
        const PinDirection direction = directionOf(device, channel.name);
        const Reading reading = device.reading(channel.name);
        Pin pin{.step = {.target = channel.name,
                         .label = device.annotations().channel(channel.name).label,
                         .note = channel.connector},
                .watched = direction != PinDirection::Output,
                .switchable = direction != PinDirection::Input && device.readings().isWritable(channel.name),
                .level = reading.value};
        pin.included = !anyLabel || !pin.step.label.isEmpty();
        if (reading.value && !reading.overruled) {
            m_pins.append(pin);
            reset(m_pins.size() - 1);
        }
    }
    connect(&device, &Device::polled, this, &WiringCheck::noteMoves);
    connect(&device, &Device::stateChanged, this, [this] {
        if (m_device.isOnline() || !m_report.interruption.isEmpty())
            return;
        m_report.interruption = m_device.outage().message;
        disconnect(&m_device, &Device::polled, this, nullptr);
        emit failed(tr("The board was lost, so this check cannot pass. Finish it, and start again."));
    });
}

void WiringCheck::include(qsizetype index, bool included)
{
    m_pins[index].included = included;
    emit changed();
}

void WiringCheck::reset(qsizetype index)
{
    Pin &pin = m_pins[index];
    pin.step = {.action = pin.watched ? u"input"_s : u"output"_s,
                .target = pin.step.target,
                .label = pin.step.label,
                .limits = pin.watched ? tr("moves alone") : tr("works"),
                .note = pin.step.note};
    emit changed();
}

void WiringCheck::markDead(qsizetype index)
{
    reset(index);
    ReportStep &step = m_pins[index].step;
    step.measured = tr("did not move");
    step.verdict = CheckVerdict::Failed;
    emit changed();
}

void WiringCheck::noteMoves()
{
    QList<qsizetype> moved;
    QStringList names;
    bool anyLevel = false;
    for (qsizetype index = 0; index < m_pins.size(); ++index) {
        Pin &pin = m_pins[index];
        const std::optional<Value> level = m_device.reading(pin.step.target).value;
        if (std::exchange(pin.level, level) == level)
            continue;
        anyLevel = true;
        // A pin that is left out still counts beside another: a bridge to it is a fault too.
        if (pin.step.action == u"input" && level) {
            moved.append(index);
            names.append(pin.step.target);
        }
    }
    for (const qsizetype index : std::as_const(moved)) {
        Pin &pin = m_pins[index];
        if (!pin.included || pin.step.verdict == CheckVerdict::Failed ||
            (pin.step.verdict == CheckVerdict::Passed && moved.size() == 1))
            continue;
        QStringList others = names;
        others.removeOne(pin.step.target);
        pin.step.verdict = others.isEmpty() ? CheckVerdict::Passed : CheckVerdict::Failed;
        pin.step.measured = others.isEmpty() ? tr("moved to %1").arg(pin.level->integer())
                                             : tr("moved together with %1").arg(others.join(u", "_s));
        pin.step.remark =
            m_switched ? tr("While %1 was switched.").arg(m_pins.at(*m_switched).step.target) : QString();
    }
    if (anyLevel)
        emit changed();
}

void WiringCheck::drive(qsizetype index, const Value &level, const std::function<void()> &then)
{
    m_busy = true;
    emit changed();
    whenDone(m_device.set(m_pins.at(index).step.target, level), this,
             [this, index, then](const Result<void> &result) {
                 m_busy = false;
                 if (result) {
                     then();
                 } else {
                     ReportStep &step = m_pins[index].step;
                     step.verdict = result.error().kind == ErrorKind::Refused ? CheckVerdict::Failed
                                                                              : CheckVerdict::Error;
                     step.remark = result.error().text();
                     m_switched.reset();
                     emit failed(step.target + u": "_s + step.remark);
                 }
                 emit changed();
             });
}

void WiringCheck::switchOver(qsizetype index)
{
    Pin &pin = m_pins[index];
    const std::optional<Value> level = m_device.reading(pin.step.target).value;
    if (m_busy || m_switched || !pin.switchable || !level)
        return;
    if (!m_device.accepts(Effect::Write) || directionOf(m_device, pin.step.target) == PinDirection::Input) {
        emit failed(
            tr("%1 cannot be switched: the board is locked or offline, or the pin is no longer an output.")
                .arg(pin.step.target));
        return;
    }
    pin.included = true;
    pin.step = {.action = u"output"_s,
                .target = pin.step.target,
                .label = pin.step.label,
                .limits = tr("works"),
                .note = pin.step.note};
    if (!m_toPutBack.contains(pin.step.target))
        m_toPutBack.insert(pin.step.target, *level);
    m_switched = index;
    drive(index, 1 - m_toPutBack.value(pin.step.target).number(), [] {});
}

void WiringCheck::judge(bool works)
{
    if (m_busy || !m_switched)
        return;
    ReportStep &step = m_pins[*m_switched].step;
    step.verdict = works ? CheckVerdict::Passed : CheckVerdict::Failed;
    step.measured = works ? tr("works") : tr("does not work");
    step.remark = tr("Judged by the operator.");
    drive(*m_switched, m_toPutBack.value(step.target), [this, name = step.target] {
        m_toPutBack.remove(name);
        m_switched.reset();
    });
}

Task<Report> WiringCheck::finish(const QString &operatorName)
{
    m_device.disconnect(this);
    Report report = m_report;
    report.operatorName = operatorName;
    for (const Pin &pin : std::as_const(m_pins)) {
        if (pin.included)
            report.steps.append(pin.step);
    }
    return concludeReport(m_device, report, std::exchange(m_toPutBack, {}));
}

} // namespace pinbench
