#include "protocols/device/readings.h"

#include "protocols/base/text.h"

namespace pinbench {
namespace {

Error prefixed(const QString &name, Error error)
{
    error.message = name + u": "_s + error.message;
    return error;
}

} // namespace

Failure unknownName(const QString &name)
{
    return invalid(Tr::tr("This board has no channel or setting named “%1”.").arg(name));
}

Reading Readings::reading(const QString &name) const
{
    const qsizetype index = m_bindings.indexOf(name);
    if (index < 0)
        return {};
    const Bindings::Entry &entry = m_bindings.entries()[index];
    Reading result{m_observed[index]};
    if (const auto write = m_writes.constFind(entry.name); write != m_writes.cend()) {
        result.freshness = Freshness::Pending;
        result.requested = write->latest;
    } else if (result.value) {
        result.freshness = m_live ? Freshness::Confirmed : Freshness::Stale;
    }
    result.unsaved = entry.persistence == Persistence::AfterSave && result.value != m_saved[index].value;
    return result;
}

bool Readings::isWritable(const QString &name) const
{
    return checkWritable(name).has_value();
}

bool Readings::writeChangesBoard(const QString &name) const
{
    const qsizetype index = m_bindings.indexOf(name);
    if (index < 0)
        return true;
    const Persistence persistence = m_bindings.entries()[index].persistence;
    return persistence != Persistence::Connection && persistence != Persistence::Application;
}

Domain Readings::domain(const QString &name, const Arguments &planned) const
{
    const qsizetype index = m_bindings.indexOf(name);
    if (index < 0)
        return {};
    const Bindings::Entry &entry = m_bindings.entries()[index];
    if (!entry.binding.range)
        return entry.domain;
    return entry.binding.range([&](const QString &setting) {
        const auto found = planned.constFind(setting);
        return found != planned.cend() ? std::optional(*found) : reading(setting).value;
    });
}

Result<void> Readings::checkWritable(const QString &name) const
{
    const qsizetype index = m_bindings.indexOf(name);
    if (index < 0)
        return unknownName(name);
    if (m_bindings.entries()[index].binding.write)
        return {};
    const Setting *setting = description().setting(name);
    if (setting != nullptr && setting->role == SettingRole::Address)
        return invalid(Tr::tr("%1 is changed by Set address in the window, or by set-ip.").arg(name));
    return invalid(Tr::tr("%1 can only be read.").arg(name));
}

Result<void> Readings::check(const QString &name, const Value &value) const
{
    TRY(checkWritable(name));
    if (const Result<void> checked = checkValue(domain(name), value); !checked)
        return Failure(prefixed(name, checked.error()));
    return {};
}

Result<Value> Readings::parse(const QString &name, const QString &text, const Arguments &planned,
                              const Notation &notation) const
{
    TRY(checkWritable(name));
    Result<Value> value = parseValue(domain(name, planned), text, notation);
    if (!value)
        return Failure(prefixed(name, value.error()));
    return value;
}

QString Readings::warning(const QString &name, const Value &value) const
{
    const Setting *setting = description().setting(name);
    if (setting == nullptr)
        return {};
    if (const auto &ofState = m_bindings.entries()[m_bindings.indexOf(name)].binding.warning;
        ofState && !ofState(value).isEmpty())
        return (ofState(value) + u' ' + setting->warning).trimmed();
    if (const auto *choices = std::get_if<Choices>(&setting->domain)) {
        const QString warning = choices->value(indexOf(*choices, value)).warning;
        if (!warning.isEmpty())
            return warning;
    }
    return setting->warning;
}

PinDirection Readings::direction(const Port &port, const QString &pin) const
{
    if (port.direction != PinDirection::Configurable)
        return m_bindings.stateOf(port).direction;
    const std::optional<Value> value = reading(directionSetting(pin)).value;
    if (!value)
        return PinDirection::Unknown;
    return isOutput(*value) ? PinDirection::Output : PinDirection::Input;
}

PinDirection Readings::direction(const QString &channel) const
{
    for (const Port &port : description().ports) {
        if (port.pins.contains(channel))
            return direction(port, channel);
    }
    const Channel *described = description().channel(channel);
    return described != nullptr && isOutputKind(described->kind) ? PinDirection::Output : PinDirection::Input;
}

bool Readings::setBindings(Bindings bindings)
{
    const bool different = !m_bindings.hasSameEntries(bindings);
    const Bindings before = std::exchange(m_bindings, std::move(bindings));
    const QList<Observation> saved = m_saved;
    m_observed.resize(m_bindings.entries().size());
    observe();
    // No board here can be asked what it has saved, so its state at first sight stands in for that.
    const bool restarted = std::exchange(m_restarting, false);
    if (restarted || different)
        markSaved();
    // A fitting adds and removes channels, and the board's own settings are no more saved for that.
    for (qsizetype index = 0; different && !restarted &&
                              before.description().identity == description().identity && index < saved.size();
         ++index) {
        if (const qsizetype now = m_bindings.indexOf(before.entries().at(index).name); now >= 0)
            m_saved[now] = saved.at(index);
    }
    return different;
}

void Readings::observe()
{
    const QList<Bindings::Entry> &entries = m_bindings.entries();
    for (qsizetype i = 0; i < entries.size(); ++i)
        m_observed[i] = entries[i].binding.observe();
}

void Readings::beginWrite(const QString &name, const Value &value)
{
    Write &write = m_writes[name];
    ++write.count;
    write.latest = value;
}

void Readings::endWrite(const QString &name)
{
    if (--m_writes[name].count <= 0)
        m_writes.remove(name);
}

void Readings::markSaved()
{
    m_saved = m_observed;
}

} // namespace pinbench
