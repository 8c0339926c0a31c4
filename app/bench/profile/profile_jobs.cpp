#include "app/bench/profile/profile_jobs.h"

#include "protocols/base/text.h"
#include "protocols/memory/memory_jobs.h"

namespace pinbench {
namespace {

constexpr QLatin1StringView memoryEntry("memory");

bool belongsInProfile(const Device &device, const Setting &setting)
{
    return isRepeatable(device, setting) && setting.persistence != Persistence::Connection;
}

Result<QStringList> chosenOutputs(const Device &device, const ProfileChoice &choice)
{
    QStringList names;
    for (const Channel &channel : device.description().channels) {
        if (choice.outputs && directionOf(device, channel.name) == PinDirection::Output)
            names.append(channel.name);
    }
    for (const QString &name : choice.outputPorts) {
        const Port *port = device.description().port(name);
        if (port == nullptr || port->direction != PinDirection::Unknown)
            return invalid(Tr::tr("“%1” is not a port whose direction this board cannot tell.").arg(name));
        names += port->pins;
    }
    return names;
}

Task<bool> applyMemory(Device &device, Profile profile, ProgressPtr progress)
{
    CO_LET(memory, memoryOf(device, std::nullopt));
    CO_LET(wrong, co_await verifyMemory(device, memory, profile.memory, progress));
    if (wrong.isEmpty())
        co_return false;
    // The set-up follows, and switches it on again.
    const Setting *protection = device.description().settingWith(SettingRole::Protection);
    const Value off = offOrOn(false);
    const bool lifts = protection != nullptr && profile.settings.contains(protection->name) &&
                       !hasValue(device, protection->name, off);
    if (lifts)
        CO_TRY(co_await device.set(protection->name, off));
    Result<MemoryImage> written = co_await writeMemory(device, memory, wrong, progress);
    if (written)
        co_return true;
    if (lifts)
        written.error().message += u' ' + Tr::tr("The write protection is left off.");
    co_return Failure(written.error());
}

Task<void> saveAndRead(Device &device, bool saves)
{
    const Arguments none;
    if (saves)
        CO_TRY(co_await device.perform(u"save"_s, none));
    co_return co_await device.refresh();
}

} // namespace

Task<Profile> captureProfile(Device &device, ProfileChoice choice, ProgressPtr progress)
{
    CO_TRY(co_await device.refresh());
    CO_LET(outputs, chosenOutputs(device, choice));
    QStringList settings;
    for (const Setting &setting : device.description().settings) {
        if (belongsInProfile(device, setting))
            settings.append(setting.name);
    }
    Profile profile{device.description().identity.model, presentValues(device, settings),
                    presentValues(device, outputs)};
    if (choice.memory) {
        CO_LET(memory, memoryOf(device, std::nullopt));
        const QList<AddressRange> ranges{memory->memoryLayout().writable()};
        CO_LET(image, co_await readMemory(device, memory, ranges, progress));
        profile.memory = image;
    }
    co_return profile;
}

Profile inTermsOf(const Device &device, Profile profile)
{
    // Twice, because a range may depend on a setting that is put right in the first round.
    for (int round = 0; round < 2; ++round) {
        const Arguments setup = profile.setup();
        for (Arguments *values : {&profile.settings, &profile.outputs}) {
            for (auto each = values->begin(); each != values->end(); ++each) {
                if (!device.readings().contains(each.key()))
                    continue;
                const Domain domain = device.readings().domain(each.key(), setup);
                const QString text =
                    each->isNumber() ? QString::number(each->number(), 'g', 15) : each->word();
                const bool isTheNumber = each->isNumber() && std::holds_alternative<Range>(domain);
                if (!isTheNumber && !checkValue(domain, *each))
                    *each = parseValue(domain, text, Notation()).value_or(*each);
            }
        }
    }
    return profile;
}

Result<void> checkProfile(const Device &device, const Profile &profile)
{
    const Description &description = device.description();
    if (profile.model != description.identity.model)
        return invalid(Tr::tr("The profile is for the model %1, and this board is the model %2.")
                           .arg(profile.model, description.identity.model));
    const Arguments setup = profile.setup();
    for (auto entry = setup.begin(); entry != setup.end(); ++entry) {
        const QString &name = entry.key();
        const Setting *setting = description.setting(name);
        if (!device.readings().contains(name))
            return invalid(
                Tr::tr("The profile has “%1”, which this board does not. It may be fitted differently.")
                    .arg(name));
        if (setting != nullptr && !belongsInProfile(device, *setting))
            return invalid(Tr::tr("The profile has %1, which is never set from a profile.").arg(name));
        if (setting == nullptr &&
            (directionOf(device, name, setup) == PinDirection::Input || !device.readings().isWritable(name)))
            return invalid(Tr::tr("The profile has a level for %1, which is not an output.").arg(name));
        if (const Result<void> fits = checkValue(device.readings().domain(name, setup), *entry); !fits)
            return invalid(Tr::tr("The profile’s %1 is wrong. %2").arg(name, fits.error().message));
    }
    const Memory *memory = device.driver().memory();
    if (!profile.memory.isEmpty() &&
        (memory == nullptr ||
         !memory->memoryLayout().writable().contains({profile.memory.first(), profile.memory.end()})))
        return invalid(Tr::tr("The profile has memory at %1, which this board cannot take.")
                           .arg(profile.memory.rangesText()));
    return {};
}

QList<Difference> setupDifferences(const Device &device, const Arguments &setup)
{
    const Readings &readings = device.readings();
    Arguments differing;
    for (auto entry = setup.begin(); entry != setup.end(); ++entry) {
        if (!hasValue(device, entry.key(), *entry))
            differing.insert(entry.key(), *entry);
    }
    QList<Difference> differences;
    const QStringList names = safeOrder(device, differing);
    for (const QString &name : names) {
        const Value wanted = setup.value(name);
        const std::optional<Value> present = device.reading(name).value;
        Difference difference{name, present ? formatValue(readings.domain(name), *present) : u"-"_s,
                              formatValue(readings.domain(name, setup), wanted),
                              readings.warning(name, wanted)};
        if (const Setting *setting = device.description().setting(name);
            setting != nullptr && setting->role == SettingRole::Direction && isOutput(wanted))
            difference.inProfile =
                Tr::tr("%1, starting at %2")
                    .arg(difference.inProfile, QString::number(setup.value(setting->channel).integer()));
        differences.append(difference);
    }
    return differences;
}

Task<QList<Difference>> compareProfile(Device &device, Profile profile, ProgressPtr progress)
{
    CO_TRY(co_await device.refresh());
    profile = inTermsOf(device, profile);
    CO_TRY(checkProfile(device, profile));
    QList<Difference> differences = setupDifferences(device, profile.setup());
    if (profile.memory.isEmpty())
        co_return differences;
    CO_LET(memory, memoryOf(device, std::nullopt));
    CO_LET(wrong, co_await verifyMemory(device, memory, profile.memory, progress));
    if (!wrong.isEmpty()) {
        const Setting *protection = device.description().settingWith(SettingRole::Protection);
        differences.prepend(
            {memoryEntry, Tr::tr("differing bytes: %1").arg(wrong.byteCount()), wrong.rangesText(),
             protection != nullptr ? device.readings().warning(protection->name, offOrOn(false))
                                   : QString()});
    }
    co_return differences;
}

QString warningsOf(const QList<Difference> &differences)
{
    QStringList lines;
    for (const Difference &difference : differences) {
        if (!difference.warning.isEmpty())
            lines.append(difference.name + u": "_s + difference.warning);
    }
    return lines.join(u'\n');
}

Task<QStringList> applyProfile(Device &device, Profile profile, ProgressPtr progress)
{
    profile = inTermsOf(device, profile);
    CO_TRY(co_await device.refresh());
    CO_TRY(checkProfile(device, profile));
    CO_TRY(device.checkAccess(Effect::Write));
    bool wroteMemory = false;
    if (!profile.memory.isEmpty()) {
        CO_LET(wrote, co_await applyMemory(device, profile, progress));
        wroteMemory = wrote;
    }
    Result<QStringList> written = co_await writeSetup(device, profile.setup(), OnFailure::Stop, progress);
    if (!written) {
        if (wroteMemory)
            written.error().addChanges(Tr::tr("The memory was written."));
        co_return std::move(written);
    }
    const auto needsSaving = [&](const QString &name) {
        const Setting *setting = device.description().setting(name);
        return setting != nullptr && setting->persistence == Persistence::AfterSave &&
               (written->contains(name) || device.reading(name).unsaved);
    };
    const bool saves = std::ranges::any_of(profile.settings.keys(), needsSaving);
    if (wroteMemory)
        written->prepend(memoryEntry);

    Result<void> read = co_await saveAndRead(device, saves);
    if (!read && !written->isEmpty())
        read.error().addChanges(Tr::tr("Written: %1.").arg(written->join(u", "_s)));
    CO_TRY(read);
    QStringList wrong;
    const QList<Difference> left = setupDifferences(device, profile.setup());
    for (const Difference &each : left)
        wrong.append(Tr::tr("%1 is %2, not %3").arg(each.name, each.onBoard, each.inProfile));
    if (!wrong.isEmpty())
        co_return fail(ErrorKind::Refused,
                       Tr::tr("The profile was written, but the board reads back otherwise: %1.")
                           .arg(wrong.join(u"; "_s)));
    co_return std::move(written);
}

} // namespace pinbench
