#include "protocols/base/bytes.h"
#include "protocols/memory/memory_jobs.h"
#include "protocols/vm/vm_jobs.h"
#include "tests/protocols/device/fault_procedures.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

namespace pinbench::test {
namespace {

/// A memory, and where it is tried.
struct MemorySite {
    QString scheme;
    QString chip; ///< Empty for the board's own.
    qint64 first = 0;
    qsizetype readBlock = 0;
    qsizetype writeSize = 0; ///< Enough for two or three requests.
};

Result<MemoryPtr> memoryAt(Device &device, const MemorySite &site)
{
    return memoryOf(device, site.chip.isEmpty() ? std::nullopt
                                                : std::optional(EepromChoice::parse(site.chip).value()));
}

QByteArray countingBytes(qsizetype size)
{
    QByteArray bytes;
    while (bytes.size() < size)
        bytes.append(static_cast<char>(1 + bytes.size() % 251));
    return bytes;
}

/// Three blocks that differ, so that the answer for one cannot pass for the next.
MemoryImage markedBlocks(const MemorySite &site)
{
    QByteArray bytes(3 * site.readBlock, '\xFF');
    bytes[site.readBlock] = '\x5A';
    return {site.first, bytes};
}

Task<void> markBlocks(Device &device, MemorySite site)
{
    CO_LET(memory, memoryAt(device, site));
    const MemoryImage mark(site.first + site.readBlock, hex("5a"));
    CO_TRY(co_await writeMemory(device, memory, mark, std::make_shared<Progress>()));
    co_return {};
}

Task<QString> readBlocks(TrialRig &rig, MemorySite site)
{
    CO_LET(memory, memoryAt(*rig.device, site));
    const MemoryImage marked = markedBlocks(site);
    CO_LET(image, co_await readMemory(*rig.device, memory, marked.ranges(), std::make_shared<Progress>()));
    co_return image == marked ? "as stored" : "other bytes at " + marked.differenceFrom(image).rangesText();
}

Task<QString> verifyBlocks(TrialRig &rig, MemorySite site)
{
    CO_LET(memory, memoryAt(*rig.device, site));
    const MemoryImage blank(site.first, QByteArray(2 * site.readBlock, '\xFF'));
    CO_LET(wrong, co_await verifyMemory(*rig.device, memory, blank, std::make_shared<Progress>()));
    co_return "differs at " + wrong.rangesText() + '.';
}

Task<QString> writeBlocks(TrialRig &rig, MemorySite site)
{
    CO_LET(memory, memoryAt(*rig.device, site));
    const MemoryImage image(site.first, countingBytes(site.writeSize));
    CO_LET(written, co_await writeMemory(*rig.device, memory, image, std::make_shared<Progress>()));
    co_return written == image ? "all written" : "only " + written.rangesText();
}

/// By address, and a little past the end of what is written.
Task<BoardState> cellsAt(Device &device, MemorySite site)
{
    CO_LET(memory, memoryAt(device, site));
    const QList<AddressRange> ranges{{site.first, site.first + site.writeSize + 4}};
    CO_LET(image, co_await readMemory(device, memory, ranges, std::make_shared<Progress>()));
    BoardState cells;
    for (qint64 address = image.first(); address < image.end(); ++address)
        cells.insert('@' + QString::number(address), hexDump(QByteArray(1, image.at(address).value())));
    co_return cells;
}

AddressRange rangeIn(const QString &text, const QString &pattern)
{
    const QRegularExpressionMatch found =
        QRegularExpression(pattern.arg("0x([0-9A-F]+)(?:–0x([0-9A-F]+))?")).match(text);
    if (!found.hasMatch())
        return {};
    return {found.captured(1).toInt(nullptr, 16),
            found.captured(found.lastCapturedIndex()).toInt(nullptr, 16) + 1};
}

/// The memory was blank, and no byte that is written is 0xFF.
QString checkWriteClaims(const QString &error, const BoardState &now)
{
    const AddressRange written = rangeIn(error, "Written and verified: %1");
    const AddressRange doubtful = rangeIn(error, "%1 may have changed");
    for (auto cell = now.lowerBound("@"); cell != now.end() && cell.key().startsWith('@'); ++cell) {
        const qint64 address = cell.key().sliced(1).toInt();
        const AddressRange byte{address, address + 1};
        if (!doubtful.contains(byte) && written.contains(byte) != (*cell != "ff"))
            return byte.toString() + " holds " + *cell;
    }
    return {};
}

Task<QString> scanAddresses(TrialRig &rig)
{
    CO_LET(found, co_await scanI2c(*rig.device));
    co_return hexDump(QByteArray(reinterpret_cast<const char *>(found.constData()), found.size()));
}

/// Two registers of one chip, whose answers have the same shape.
Task<QString> readSensor(TrialRig &rig)
{
    const I2cTransfer temperature{0x48, bytesOf({0}), 2};
    const I2cTransfer limit{0x48, bytesOf({3}), 2};
    CO_LET(first, co_await runI2c(*rig.device, temperature));
    CO_LET(second, co_await runI2c(*rig.device, limit));
    co_return hexDump(first.data + second.data);
}

Task<QString> upload(Device &device, QByteArray code, UploadOptions options)
{
    return uploadProgram(device, MemoryImage(0, code), options, std::make_shared<Progress>());
}

Task<void> installProgram(Device &device, bool start)
{
    const UploadOptions options{.start = start, .storeAt = 0x100, .startAtBoot = true};
    CO_TRY(co_await upload(device, "old", options));
    co_return {};
}

QString checkStartClaims(const QString &error, const BoardState &now)
{
    return now.value("vm.state") == "running" && !error.contains("may be running")
               ? "it does not say that the program runs"
               : "";
}

QString checkUploadClaims(const QString &error, const BoardState &now)
{
    if (error.contains("Loading at boot is switched off") && now.value("vm.boot") != "off")
        return "it loads at boot";
    if (!error.contains("at boot") && now.value("vm.boot") == "off")
        return "it does not say that loading at boot is off";
    // 3 bytes of "old" and 4 of "next": each as stored, with its size in front.
    QStringList stored;
    for (int address = 0x100; address < 0x10A; ++address)
        stored.append(now.value('@' + QString::number(address)));
    const bool whole = stored.join(' ') == "03 00 6f 6c 64 c1 fe ff ff ff" ||
                       stored.join(' ') == "04 00 6e 65 78 74 41 fe ff ff";
    return whole || now.value("vm.boot") == "off" ? QString() : "it would boot from " + stored.join(' ');
}

} // namespace

QList<Procedure> memoryProcedures()
{
    const QList<MemorySite> sites{{"eth32", "", 16, 48, 8},
                                  {"lani2c", "", 0x400, 1024, 70},
                                  {"lani2c+udp", "", 0x400, 1024, 70},
                                  {"fmodtcp", "24c02@0x50", 0, 79, 12},
                                  {"fmodtcp+udp", "24c256@0x51", 0x100, 78, 70},
                                  {"lani2c", "24c256@0x51", 0x100, 256, 70},
                                  {"lani2c+udp", "24c256@0x51", 0x100, 256, 70}};
    QList<Procedure> procedures;
    for (const MemorySite &site : sites) {
        const QString memory = site.chip.isEmpty() ? "own memory" : site.chip;
        const QString options = site.scheme == "lani2c" ? "mode=slave" : "";
        const auto prepare = [site](Device &device) { return markBlocks(device, site); };
        const AddressRange mark{site.first + site.readBlock, site.first + site.readBlock + 1};
        procedures.append({"read " + memory, site.scheme, options, prepare,
                           [site](TrialRig &rig) { return readBlocks(rig, site); }, "as stored"});
        procedures.append({"verify " + memory, site.scheme, options, prepare,
                           [site](TrialRig &rig) { return verifyBlocks(rig, site); },
                           "differs at " + mark.toString() + '.'});
        procedures.append({.name = "write " + memory,
                           .scheme = site.scheme,
                           .options = options,
                           .run = [site](TrialRig &rig) { return writeBlocks(rig, site); },
                           .expected = "all written",
                           .inspect = [site](Device &device) { return cellsAt(device, site); },
                           .checkClaims = checkWriteClaims});
    }
    return procedures;
}

QList<Procedure> busProcedures()
{
    QList<Procedure> procedures;
    for (const QString scheme : {"fmodtcp", "fmodtcp+udp", "lani2c", "lani2c+udp"}) {
        const QString options = scheme.startsWith("lani2c") ? "mode=slave" : "";
        procedures.append({"scan", scheme, options, nullptr, scanAddresses, "20 48 50 51"});
        procedures.append({"read a sensor", scheme, options, nullptr, readSensor, "17 80 50 00"});
    }
    return procedures;
}

QList<Procedure> uploadProcedures()
{
    QList<Procedure> procedures;
    for (const QString scheme : {"lani2c", "lani2c+udp"}) {
        const auto installed = [](bool start) {
            return [start](Device &device) { return installProgram(device, start); };
        };
        procedures.append(
            {.name = "load and start",
             .scheme = scheme,
             .run = [](TrialRig &rig) { return upload(*rig.device, countingBytes(2100), {.start = true}); },
             .expected = "2100 bytes",
             .checkClaims = checkStartClaims});
        procedures.append(
            {.name = "replace the stored program",
             .scheme = scheme,
             .prepare = installed(false),
             .run = [](TrialRig &rig) { return upload(*rig.device, "next", {.storeAt = 0x100}); },
             .expected = "It starts at boot. It is stored at 0x0100–0x0109.",
             .inspect = [](Device &device) { return cellsAt(device, {.first = 0x100, .writeSize = 10}); },
             .passing = {"vm.boot", "vm.code"},
             .checkClaims = checkUploadClaims});
        for (const QString action : {"vm-start", "vm-stop", "vm-reset", "vm-load-stored", "vm-irq"}) {
            const Arguments arguments = action == "vm-irq" ? Arguments{{"data", QString("01")}} : Arguments();
            procedures.append(
                {action,
                 scheme,
                 {},
                 installed(action == "vm-stop" || action == "vm-irq"),
                 [action, arguments](TrialRig &rig) { return performAction(rig, action, arguments); }});
            procedures.last().pauses = action == "vm-start" || action == "vm-stop";
        }
    }
    return procedures;
}

} // namespace pinbench::test
