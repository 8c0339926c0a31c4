#include "app/cli/commands.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {
namespace {

QString kindKey(ChannelKind kind)
{
    static const QStringList keys{u"pin"_s, u"analog-input"_s, u"analog-output"_s, u"counter"_s, u"pwm"_s};
    return keys.at(static_cast<int>(kind));
}

QString persistenceKey(Persistence persistence)
{
    static const QStringList keys{u"volatile"_s, u"after-save"_s, u"permanent"_s, u"connection"_s,
                                  u"application"_s};
    return keys.at(static_cast<int>(persistence));
}

QJsonObject domainJson(const QString &name, const Domain &domain)
{
    QJsonObject json{{u"name"_s, name}};
    if (const auto *range = std::get_if<Range>(&domain)) {
        json.insert(u"minimum"_s, range->minimum);
        json.insert(u"maximum"_s, range->maximum);
        json.insert(u"unit"_s, orNull(range->unit));
    } else if (const auto *choices = std::get_if<Choices>(&domain)) {
        QJsonArray keys;
        for (const Choice &choice : *choices)
            keys.append(choice.key);
        json.insert(u"choices"_s, keys);
    } else {
        json.insert(u"maximumLength"_s, std::get<FreeText>(domain).maximumLength);
    }
    return json;
}

/// Collects the same facts as text and as JSON.
class InfoReport
{
public:
    explicit InfoReport(const Device &device) : m_readings(device.readings())
    {
        const Description &description = device.description();
        const Identity &identity = description.identity;
        addFact(u"address"_s, device.address().toString());
        addFact(u"model"_s, identity.model);
        addFact(u"firmware"_s, identity.firmware);
        addFact(u"serial"_s, identity.serial);
        addFact(u"mac"_s, identity.mac ? identity.mac->toString() : QString());
        addFact(u"simulated"_s, identity.simulated ? u"yes"_s : u"no"_s);
        m_json.insert(u"simulated"_s, identity.simulated);
        addSection(u"channels"_s, description.channels);
        addSection(u"settings"_s, description.settings);
        addSection(u"actions"_s, description.actions);
    }

    void print(const Context &context) const { context.print(m_lines, m_json); }

private:
    void addFact(const QString &key, const QString &value)
    {
        m_lines.append(key.leftJustified(10) + orDash(value));
        m_json.insert(key, orNull(value));
    }

    template <typename T>
    void addSection(const QString &key, const QList<T> &items)
    {
        m_lines << QString() << key;
        QJsonArray array;
        for (const T &item : items)
            array.append(add(item));
        m_json.insert(key, array);
    }

    void addLine(const QString &name, QStringList facts)
    {
        m_lines.append(u"  %1 %2"_s.arg(name.leftJustified(20), joined(facts, u"; "_s)));
    }

    QJsonObject add(const Channel &channel)
    {
        const Domain domain = m_readings.domain(channel.name);
        const bool writable = m_readings.isWritable(channel.name);
        addLine(channel.name, {kindKey(channel.kind), describeDomain(domain),
                               writable ? QString() : Tr::tr("read-only"), channel.connector});
        QJsonObject json = domainJson(channel.name, domain);
        json.insert(u"kind"_s, kindKey(channel.kind));
        json.insert(u"writable"_s, writable);
        json.insert(u"connector"_s, orNull(channel.connector));
        return json;
    }

    QJsonObject add(const Setting &setting)
    {
        const Domain domain = m_readings.domain(setting.name);
        const bool writable = m_readings.isWritable(setting.name);
        addLine(setting.name, {setting.label, writable ? describeDomain(domain) : Tr::tr("read-only"),
                               writable ? persistenceKey(setting.persistence) : QString()});
        QJsonObject json = domainJson(setting.name, domain);
        json.insert(u"label"_s, setting.label);
        json.insert(u"writable"_s, writable);
        json.insert(u"persistence"_s, persistenceKey(setting.persistence));
        json.insert(u"warning"_s, orNull(setting.warning));
        return json;
    }

    QJsonObject add(const Action &action)
    {
        addLine(action.name, {action.help});
        QJsonArray parameters;
        for (const Parameter &parameter : action.parameters) {
            addLine(QString(), {parameter.name + u"= "_s + describeDomain(parameter.domain)});
            parameters.append(domainJson(parameter.name, parameter.domain));
        }
        return {{u"name"_s, action.name},
                {u"label"_s, action.label},
                {u"parameters"_s, parameters},
                {u"warning"_s, orNull(action.warning)}};
    }

    const Readings &m_readings;
    QStringList m_lines;
    QJsonObject m_json;
};

Task<ExitStatus> runInfo(Context &context)
{
    CO_LET(device, co_await context.connectToBoard());
    InfoReport(*device).print(context);
    co_return ExitStatus::Done;
}

} // namespace

Command infoCommand()
{
    return {.name = u"info"_s,
            .usage = u"ADDRESS"_s,
            .summary = Tr::tr("List a board’s identity, channels, settings and actions."),
            .leastArguments = 1,
            .mostArguments = 1,
            .run = runInfo,
            .takesFitting = true};
}

} // namespace pinbench::cli
