#include "app/bench/live/setup.h"

#include "protocols/base/text.h"

namespace pinbench {
namespace {

enum class SetupStage { Assume, Release, Configure, Mark, LevelOff, Level, Pulse, Drive, Mode };

SetupStage stageOf(const Device &device, const QString &name, const Value &value)
{
    const Setting *setting = device.description().setting(name);
    if (setting == nullptr)
        return value.number() == 0 ? SetupStage::LevelOff : SetupStage::Level;
    if (setting->persistence == Persistence::Application)
        return SetupStage::Assume;
    switch (setting->role) {
    case SettingRole::Direction:
        return isOutput(value) ? SetupStage::Drive : SetupStage::Release;
    case SettingRole::Waveform:
        return value.word() == u"off" ? SetupStage::Release : SetupStage::Pulse;
    case SettingRole::Mark:
        return SetupStage::Mark;
    case SettingRole::Mode:
        return SetupStage::Mode;
    default:
        return SetupStage::Configure;
    }
}

Task<void> writeEntry(Device &device, QString name, Arguments setup)
{
    const Value value = setup.value(name);
    if (stageOf(device, name, value) == SetupStage::Drive) {
        const QString pin = device.description().setting(name)->channel;
        const Value level = setup.value(pin, 0.0);
        CO_TRY(co_await device.set(pin, level));
    }
    co_return co_await device.set(name, value);
}

} // namespace

bool isRepeatable(const Device &device, const Setting &setting)
{
    return device.readings().isWritable(setting.name) && setting.role != SettingRole::Unrepeatable &&
           !setting.individual;
}

PinDirection directionOf(const Device &device, const QString &channel, const Arguments &planned)
{
    if (const auto direction = planned.constFind(directionSetting(channel)); direction != planned.cend())
        return isOutput(*direction) ? PinDirection::Output : PinDirection::Input;
    return device.readings().direction(channel);
}

Arguments presentValues(const Device &device, const QStringList &names)
{
    Arguments values;
    for (const QString &name : names) {
        const Reading reading = device.reading(name);
        const bool input =
            device.description().channel(name) != nullptr && directionOf(device, name) == PinDirection::Input;
        if (reading.value && !reading.overruled && !input && device.readings().check(name, *reading.value))
            values.insert(name, *reading.value);
    }
    return values;
}

bool hasValue(const Device &device, const QString &name, const Value &value)
{
    const std::optional<Value> present = device.reading(name).value;
    if (!present || present == value)
        return present.has_value();
    const Domain domain = device.readings().domain(name);
    return formatValue(domain, *present) == formatValue(domain, value);
}

QStringList safeOrder(const Device &device, const Arguments &setup)
{
    QList<std::pair<SetupStage, QString>> entries;
    for (const Bindings::Entry &entry : device.readings().bindings().entries()) {
        if (const auto value = setup.constFind(entry.name); value != setup.cend())
            entries.emplaceBack(stageOf(device, entry.name, *value), entry.name);
    }
    std::ranges::stable_sort(entries, {}, &std::pair<SetupStage, QString>::first);
    QStringList names;
    for (const auto &entry : std::as_const(entries))
        names.append(entry.second);
    return names;
}

Task<QStringList> writeSetup(Device &device, Arguments setup, OnFailure onFailure, ProgressPtr progress)
{
    QStringList queue = safeOrder(device, setup);
    const qsizetype firstRound = queue.size();
    QStringList written;
    QStringList problems;
    Error failure{.kind = ErrorKind::Refused};
    // One write can change what another needs, so each is judged only when its turn has come.
    for (qsizetype index = 0; index < queue.size(); ++index) {
        const QString name = queue.at(index);
        const Value value = setup.value(name);
        const bool awaitsDirection =
            device.description().channel(name) != nullptr && directionOf(device, name) == PinDirection::Input;
        if (awaitsDirection || hasValue(device, name, value))
            continue;
        if (index < firstRound && (device.reading(name).overruled || !device.readings().check(name, value))) {
            queue.append(name);
            continue;
        }
        emit progress->advanced(name, index, queue.size());
        Result<void> result = cancelled();
        if (!progress->isCancelled())
            result = co_await writeEntry(device, name, setup);
        if (result) {
            written.append(name);
            continue;
        }
        problems.append((result.error().outcomeUnknown ? Tr::tr("%1 may or may not have been set. %2")
                                                       : Tr::tr("%1 was not set. %2"))
                            .arg(name, result.error().text()));
        failure.outcomeUnknown = failure.outcomeUnknown || !result.error().boardIsUntouched();
        failure.kind = result.error().kind == ErrorKind::Invalid ? ErrorKind::Refused : result.error().kind;
        if (onFailure == OnFailure::Stop || !device.isOnline() || device.isLocked())
            break;
    }
    if (problems.isEmpty())
        co_return written;
    failure.message = problems.join(u' ');
    if (written.isEmpty())
        failure.advice = Tr::tr("No other setting or level was written.");
    else
        failure.addChanges(Tr::tr("Written: %1.").arg(written.join(u", "_s)));
    co_return Failure(failure);
}

} // namespace pinbench
