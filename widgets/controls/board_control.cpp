#include "widgets/controls/board_control.h"

#include "protocols/device/signal_value.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/questions.h"

namespace pinbench {

BoardControl::BoardControl(Device &device, MessageArea &messages)
    : QObject(messages.parentWidget()), m_device(device), m_page(messages.parentWidget()),
      m_messages(messages)
{
}

bool BoardControl::canSet(const QString &name) const
{
    const Readings &readings = m_device.readings();
    return readings.isWritable(name) &&
           m_device.accepts(readings.writeChangesBoard(name) ? Effect::Write : Effect::Read);
}

bool BoardControl::canPerform(const Action &action) const
{
    return !m_device.reading(action.needs).idle &&
           m_device.accepts(action.effect == ActionEffect::OnlyReads ? Effect::Read : Effect::Write);
}

void BoardControl::set(const QString &name, const Value &value, const std::function<void()> &then)
{
    const QString shown = displayValue(m_device.readings().domain(name), value);
    confirm(tr("Set %1 to %2").arg(name, shown), m_device.readings().warning(name, value),
            [this, name, value, shown, then] {
                emit m_device.writingByHand(name, value);
                watch(tr("Setting %1").arg(name), m_device.set(name, value), this,
                      [this, name, shown, then](const Result<void> &) {
                          if (m_device.description().setting(name) != nullptr &&
                              !m_device.reading(name).value)
                              emit noticed(
                                  Tone::Info,
                                  tr("%1 was sent for %2. The board cannot report it.").arg(shown, name));
                          if (then)
                              then();
                      });
            });
}

void BoardControl::editLabel(const QString &channel, const QString &label)
{
    Signal signal = m_device.labels().signalOn(channel);
    signal.label = label;
    emit signalEdited(channel, signal);
}

void BoardControl::setTyped(const QString &name, const QString &text)
{
    const Result<Value> value = parseSignalValue(m_device.readings(), name, m_device.labels().signalOn(name),
                                                 text, BareNumber::InUsersUnit, {.locale = QLocale()});
    if (value)
        return set(name, *value);
    m_failure = tr("%1: %2 Nothing was sent.").arg(m_device.displayName(), value.error().text());
    emit noticed(Tone::Bad, m_failure);
}

void BoardControl::perform(const Action &action, const Arguments &arguments)
{
    confirm(action.label, action.warningFor(arguments), [this, action, arguments] {
        watch(action.label, m_device.perform(action.name, arguments), this,
              [this, label = action.label](const Result<QString> &outcome) {
                  // An outcome that scripts read is a bare word.
                  emit noticed(Tone::Good, outcome->contains(u' ')
                                               ? *outcome
                                               : tr("%1 is done. The result is “%2”.").arg(label, *outcome));
              });
    });
}

void BoardControl::confirm(const QString &what, const QString &warning, const std::function<void()> &proceed)
{
    if (warning.isEmpty())
        proceed();
    else
        askToConfirm(
            m_page,
            tr("%1 on “%2” (%3)?").arg(what, m_device.displayName(), m_device.address().hostAndPort()),
            warning, proceed);
}

void BoardControl::reportFailure(const QString &what, const Error &error)
{
    if (error.kind == ErrorKind::Cancelled) {
        emit noticed(Tone::Warning,
                     tr("%1: %2 was cancelled. %3").arg(m_device.displayName(), what, error.advice));
        return;
    }
    const QString failure = tr("%1: %2 failed. %3").arg(m_device.displayName(), what, error.text());
    // What may have been half done stays on show.
    m_failure = error.boardIsUntouched() ? failure : QString();
    emit noticed(Tone::Bad, failure);
}

} // namespace pinbench
