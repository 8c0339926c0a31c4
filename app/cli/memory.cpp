#include "app/cli/commands.h"
#include "protocols/base/whole_file.h"
#include "protocols/memory/image/image_file.h"
#include "protocols/memory/memory_jobs.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::cli {
namespace {

void printRanges(const Context &context, const QString &verdict, const MemoryImage &image)
{
    QJsonArray ranges;
    for (const MemoryImage::Segment &segment : image.segments())
        ranges.append(QJsonObject{{u"address"_s, segment.address}, {u"size"_s, segment.bytes.size()}});
    const QString line =
        u"%1 %2 %3"_s.arg(verdict, QString::number(image.byteCount()), image.rangesText()).trimmed();
    context.print(
        {line}, QJsonObject{{u"result"_s, verdict}, {u"bytes"_s, image.byteCount()}, {u"ranges"_s, ranges}});
}

Result<MemoryImage> imageFor(const Context &context, std::optional<qint64> offset, const MemoryLayout &layout,
                             bool toWrite)
{
    const QString path = context.arguments().at(2);
    TRY_LET(file, readImageFor(path, {layout.size, layout.firstWritable, toWrite, offset}));
    std::ranges::for_each(std::as_const(file.notices), context.notifier());
    if (offset && file.format != ImageFormat::Binary)
        return badFile(path, 0, Tr::tr("This file carries its own addresses, so --offset does not apply."));
    return file.image;
}

Task<ExitStatus> readToFile(Context &context, Device &device, MemoryPtr memory, std::optional<qint64> offset)
{
    const MemoryLayout layout = memory->memoryLayout();
    const QList<AddressRange> ranges{{offset.value_or(layout.firstWritable), layout.size}};
    if (ranges.first().size() <= 0)
        co_return invalid(Tr::tr("The offset lies outside %1.").arg(layout.whole().toString()));
    CO_LET(image, co_await readMemory(device, memory, ranges, context.progress()));
    CO_TRY(writeImage(context.arguments().at(2), image));
    if (const QString warning = mirrorWarning(layout, image); !warning.isEmpty())
        context.tell(warning);
    printRanges(context, u"read"_s, image);
    co_return ExitStatus::Done;
}

Task<ExitStatus> runMemory(Context &context)
{
    const QString verb = context.arguments().at(1);
    const QString path = context.arguments().at(2);
    if (verb != u"read" && verb != u"write" && verb != u"verify")
        co_return invalid(Tr::tr("“%1” is none of read, write and verify.").arg(verb));
    // What can be refused without the board is refused before it is called.
    if (verb == u"read")
        CO_TRY(formatToWrite(path));
    else
        CO_TRY(readImage(path, {}));
    // A script is not asked, and overwrites.
    if (verb == u"read" && QFile::exists(path) && context.canAsk())
        CO_TRY(co_await context.confirm(Tr::tr("%1 exists, and would be overwritten.").arg(path)));
    CO_LET(offset, context.addressOption(u"offset"_s));
    std::optional<EepromChoice> chip;
    if (context.options().isSet(u"chip"_s)) {
        CO_LET(choice, EepromChoice::parse(context.options().value(u"chip"_s)));
        chip = choice;
    }

    CO_LET(device, co_await context.connectToBoard(Context::Fitted::Not));
    CO_LET(memory, memoryOf(*device, chip));
    if (chip)
        CO_TRY(co_await confirmBus(context, *device));
    if (verb == u"read")
        co_return co_await readToFile(context, *device, memory, offset);
    CO_LET(image, imageFor(context, offset, memory->memoryLayout(), verb == u"write"));
    if (verb == u"write") {
        CO_LET(written, co_await writeMemory(*device, memory, image, context.progress()));
        printRanges(context, u"written"_s, written);
        co_return ExitStatus::Done;
    }
    CO_LET(different, co_await verifyMemory(*device, memory, image, context.progress()));
    printRanges(context, different.isEmpty() ? u"same"_s : u"different"_s,
                different.isEmpty() ? image : different);
    co_return different.isEmpty() ? ExitStatus::Done : ExitStatus::Different;
}

} // namespace

Command memoryCommand()
{
    return {.name = u"memory"_s,
            .usage = u"ADDRESS read|write|verify FILE [--offset N] [--chip 24c256@0x50]"_s,
            .summary = Tr::tr("Move a HEX, S-record or binary file to or from an EEPROM."),
            .leastArguments = 3,
            .mostArguments = 3,
            .options = {{u"offset"_s, Tr::tr("Where a binary file goes, or where reading begins."), u"N"_s},
                        {u"chip"_s, Tr::tr("Use this chip on the I2C bus, not the board’s own memory."),
                         u"TYPE@ADDRESS"_s}},
            .run = runMemory};
}

} // namespace pinbench::cli
