#include "protocols/device/description.h"

#include "protocols/base/text.h"

namespace pinbench {
namespace {

template <typename T>
const T *findNamed(const QList<T> &list, const QString &name)
{
    const auto found = std::ranges::find_if(
        list, [&](const T &item) { return item.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == list.end() ? nullptr : &*found;
}

template <typename T, typename Predicate>
QList<T> filtered(const QList<T> &list, Predicate wanted)
{
    QList<T> result;
    std::ranges::copy_if(list, std::back_inserter(result), wanted);
    return result;
}

} // namespace

const Channel *Description::channel(const QString &name) const
{
    return findNamed(channels, name);
}

const Port *Description::port(const QString &name) const
{
    return findNamed(ports, name);
}

const Setting *Description::setting(const QString &name) const
{
    return findNamed(settings, name);
}

const Action *Description::action(const QString &name) const
{
    return findNamed(actions, name);
}

QList<Channel> Description::channelsOf(ChannelKind kind) const
{
    return filtered(channels, [&](const Channel &item) { return item.kind == kind; });
}

QList<Setting> Description::settingsOf(Topic topic, const QString &channel) const
{
    return filtered(settings,
                    [&](const Setting &item) { return item.topic == topic && item.channel == channel; });
}

const Setting *Description::settingWith(SettingRole role) const
{
    const auto found = std::ranges::find(settings, role, &Setting::role);
    return found == settings.end() ? nullptr : &*found;
}

QList<Action> Description::actionsOf(Topic topic) const
{
    return filtered(actions, [&](const Action &item) { return item.topic == topic; });
}

const Setting *Description::settingFor(SettingRole role, Topic topic, const QString &channel) const
{
    const Setting *shared = nullptr;
    for (const Setting &item : settings) {
        if (item.role != role || item.topic != topic)
            continue;
        if (item.channel == channel)
            return &item;
        if (item.channel.isEmpty())
            shared = &item;
    }
    return shared;
}

QString directionSetting(const QString &pin)
{
    return pin + u".direction"_s;
}

Value directionValue(bool output)
{
    return output ? u"output"_s : u"input"_s;
}

bool isOutput(const Value &direction)
{
    return direction.word() == u"output";
}

QString Action::warningFor(const QHash<QString, Value> &arguments) const
{
    if (warning.isEmpty())
        return {};
    QStringList lines;
    for (const Parameter &parameter : parameters) {
        const auto value = arguments.constFind(parameter.name);
        if (value == arguments.cend() || (parameter.scriptsOnly && parameter.preset == *value))
            continue;
        const auto *choices = std::get_if<Choices>(&parameter.domain);
        lines.append(
            joined({Tr::tr("%1: %2").arg(parameter.label, displayValue(parameter.domain, *value)) + u'.',
                    choices != nullptr ? choices->value(indexOf(*choices, *value)).warning : QString()},
                   u" "_s));
    }
    return (lines << warning).join(u'\n');
}

} // namespace pinbench
