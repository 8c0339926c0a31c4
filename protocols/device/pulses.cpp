#include "protocols/device/pulses.h"

#include "protocols/device/device.h"

namespace pinbench {

Task<void> Pulses::begin(QString pin, bool level, std::optional<std::chrono::milliseconds> time)
{
    CO_TRY(m_device.checkAccess(Effect::Write));
    // A second pulse lengthens the first.
    level = m_running.contains(pin) ? m_running.value(pin).level : level;
    const qint64 number = ++m_count;
    m_running.insert(pin, {level, number});
    const Value value = level ? 1.0 : 0.0;
    Result<void> written = co_await m_device.set(pin, value);
    const auto endThisOne = [this, pin, number] {
        if (m_running.value(pin).number == number)
            end(pin);
    };
    if (!written && written.error().kind == ErrorKind::Invalid)
        m_running.remove(pin);
    else if (!written)
        endThisOne();
    else if (time)
        QTimer::singleShot(*time, Qt::PreciseTimer, this, endThisOne);
    co_return std::move(written);
}

void Pulses::end(const QString &pin)
{
    if (!m_running.contains(pin))
        return;
    ++m_ending;
    whenDone(m_device.set(pin, m_running.take(pin).level ? 0.0 : 1.0, Device::Lock::Passed), this,
             [this, pin](const Result<void> &written) {
                 --m_ending;
                 if (!written)
                     emit failed(pin);
             });
}

void Pulses::endAll()
{
    const QStringList pins = m_running.keys();
    for (const QString &pin : pins)
        end(pin);
}

} // namespace pinbench
