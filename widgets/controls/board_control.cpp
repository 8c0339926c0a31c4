#include "widgets/controls/board_control.h"

#include "widgets/controls/questions.h"

namespace pinbench {

BoardControl::BoardControl(Device &device, QWidget *page) : QObject(page), m_device(device), m_page(page) {}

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
            [this, name, value, then] {
                watch(tr("Setting %1").arg(name), m_device.set(name, value), this,
                      [then](const Result<void> &) {
                          if (then)
                              then();
                      });
            });
}

void BoardControl::setTyped(const QString &name, const QString &text)
{
    if (const Result<Value> value = m_device.readings().parse(name, text, {}, QLocale()))
        set(name, *value);
    else
        emit noticed(Tone::Bad,
                     tr("%1: %2 Nothing was sent.").arg(m_device.displayName(), value.error().text()));
}

void BoardControl::perform(const Action &action, const Arguments &arguments)
{
    confirm(action.label, action.warning, [this, action, arguments] {
        watch(action.label, m_device.perform(action.name, arguments), this,
              [this](const Result<QString> &outcome) { emit noticed(Tone::Good, *outcome); });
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
    m_failure = tr("%1: %2 failed. %3").arg(m_device.displayName(), what, error.text());
    // What may have been half done stays on show.
    m_failed = error.outcomeUnknown ? QString() : what;
    emit noticed(Tone::Bad, m_failure);
}

} // namespace pinbench
