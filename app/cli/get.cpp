#include "app/cli/commands.h"

#include <QJsonObject>

namespace pinbench::cli {
namespace {

Task<ExitStatus> runGet(Context &context)
{
    CO_LET(device, co_await context.connectToBoard());
    QStringList names = context.arguments().mid(1);
    for (QString &name : names) {
        if (!device->readings().contains(name))
            co_return unknownName(name);
        name = name.toLower();
    }
    if (names.isEmpty()) {
        for (const Channel &channel : device->description().channels)
            names.append(channel.name);
        for (const Setting &setting : device->description().settings)
            names.append(setting.name);
    }
    printValues(context, *device, names);
    co_return ExitStatus::Done;
}

} // namespace

void printValues(const Context &context, const Device &device, const QStringList &names)
{
    QStringList lines;
    QJsonObject json;
    QMap<QString, QStringList> notes;
    for (const QString &name : names) {
        const Reading reading = device.reading(name);
        const Domain domain = device.readings().domain(name);
        const QString unit = unitOf(domain);
        QStringList words{name, reading.value ? formatValue(domain, *reading.value) : u"-"_s};
        if (reading.value && !unit.isEmpty())
            words.append(unit);
        lines.append(words.join(u' '));

        QJsonObject entry{{u"value"_s, QJsonValue()}, {u"unit"_s, orNull(unit)}};
        if (reading.value)
            entry.insert(u"value"_s, reading.value->isNumber() ? QJsonValue(reading.value->number())
                                                               : QJsonValue(reading.value->word()));
        if (reading.raw)
            entry.insert(u"raw"_s, *reading.raw);
        if (!reading.note.isEmpty()) {
            entry.insert(u"note"_s, reading.note);
            notes[reading.note].append(name);
        }
        json.insert(name, entry);
    }
    context.print(lines, json);
    for (auto note = notes.cbegin(); note != notes.cend(); ++note)
        context.tell(note->join(u", "_s) + u": "_s + note.key());
}

Command getCommand()
{
    return {.name = u"get"_s,
            .usage = u"ADDRESS [NAME...]"_s,
            .summary = Tr::tr("Read channels and settings; all of them if none is named."),
            .leastArguments = 1,
            .run = runGet};
}

} // namespace pinbench::cli
