#include "protocols/memory/memory_jobs.h"
#include "tests/support/rig.h"

#include <QRandomGenerator>

namespace pinbench::test {

struct MemoryRig : Rig {
    MemoryRig(const QString &scheme, const QString &fitted, const QString &chosen)
        : Rig(scheme, fitted.isEmpty() ? QString() : "eeprom=" + fitted),
          memory(memoryOf(*device, chosen.isEmpty() ? std::nullopt
                                                    : std::optional(EepromChoice::parse(chosen).value()))
                     .value())
    {
    }

    [[nodiscard]] QByteArray all() const
    {
        return await(readMemory(*device, memory, {memory->memoryLayout().whole()}, progress))
            .value()
            .flattened(0);
    }
    [[nodiscard]] Result<MemoryImage> write(const MemoryImage &image) const
    {
        return await(writeMemory(*device, memory, image, progress));
    }

    MemoryPtr memory;
    ProgressPtr progress = std::make_shared<Progress>();
};

class MemoryTest : public QObject
{
    Q_OBJECT

private slots:
    void anyWriteChangesExactlyThoseBytes_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::addColumn<QString>("chip");
        for (const char *scheme : {"eth32", "lani2c", "lani2c+udp"})
            QTest::newRow(scheme) << scheme << "";
        for (const char *scheme : {"fmodtcp", "lani2c"}) {
            for (const EepromChip &chip : EepromChip::all())
                QTest::addRow("%s %s", scheme, chip.name) << scheme << chip.name;
        }
    }

    void anyWriteChangesExactlyThoseBytes()
    {
        QFETCH(QString, scheme);
        QFETCH(QString, chip);
        const MemoryRig rig(scheme, chip, chip);
        const AddressRange room = rig.memory->memoryLayout().writable();
        QRandomGenerator random(static_cast<quint32>(room.end));
        QByteArray expected = rig.all();
        for (int round = 0; round < 14; ++round) {
            // Two pieces with a gap, at the very start, at the very end, around a bank, and anywhere.
            const qint64 size = round % 3 == 2
                                    ? random.bounded(3, 8)
                                    : random.bounded(qint64{3}, std::min<qint64>(room.size(), 200));
            const std::array starts{room.first, room.end - size,
                                    std::clamp(room.end / 2 - size / 2, room.first, room.end - size)};
            const qint64 start = round < 3 ? starts[round] : random.bounded(room.first, room.end - size + 1);
            const qint64 gap = start + random.bounded(qint64{1}, size - 1);
            MemoryImage image;
            for (qint64 address = start; address < start + size; ++address) {
                if (address != gap)
                    image.append(address,
                                 QByteArray(1, expected[address] = static_cast<char>(random.generate())));
            }
            VERIFY_OK(rig.write(image));
            if (room.end <= 4096 || round == 13)
                QVERIFY(rig.all() == expected);
        }
    }

    void onlyChangedBytesAreWrittenAndNeverAcross32()
    {
        MemoryRig rig("lani2c", {}, {});
        QByteArray bytes(100, 'a');
        VERIFY_OK(rig.write({0x13E, bytes}));
        for (const char *request :
             {"00 02 3e 01 61 61", "00 04 40 01 20 00 61", "00 04 80 01 20 00 61", "00 02 a0 01 61 61"})
            QVERIFY2(rig.heardAt(request) >= 0, request);
        const int writes = rig.board->writeCount();
        bytes[50] = 'b';
        QCOMPARE(rig.write({0x13E, bytes}).value().rangesText(), "0x0170");
        QCOMPARE(rig.board->writeCount(), writes + 1);
        VERIFY_FAILS(rig.write({0xFF, bytes}), Invalid, "lies outside 0x0100–0x7FFF");
        VERIFY_FAILS(rig.write({0x7FFF, bytes}), Invalid, "Nothing was written");
    }

    void failureSaysWhatWasWritten()
    {
        const MemoryRig rig("lani2c", {}, {});
        const QObject watcher;
        connect(rig.board.get(), &Simulator::heard, &watcher, [&] {
            if (rig.board->writeCount() == 2)
                rig.board->faults().hangUp = Trigger::NextWrite;
        });
        VERIFY_FAILS(rig.write({0x200, QByteArray(128, 'x')}), Disconnected,
                     "Written and verified: 0x0200–0x023F. 0x0240–0x025F may have changed.");
        rig.polls(2);
        QCOMPARE(rig.board->writeCount(), 3);
    }

    void cancelSaysWhatWasWritten()
    {
        const MemoryRig rig("eth32", {}, {});
        connect(rig.progress.get(), &Progress::advanced, this, [&](const QString &step, qint64 done) {
            if (step == "Writing" && done == 6)
                rig.progress->cancel();
        });
        VERIFY_FAILS(rig.write({0x10, QByteArray(30, 'x')}), Cancelled,
                     "Written and verified: 0x0010–0x0015.");
    }

    void protectedMemoryIsReportedInWords()
    {
        const MemoryRig rig("lani2c", {}, {});
        VERIFY_OK(rig.set("memory.protect", "on"));
        VERIFY_FAILS(rig.write({0x200, hex("01")}), Refused,
                     "write-protected (result 0x04). Nothing was written.");
    }

    void wrongChipIsCaught()
    {
        const MemoryRig smaller("lani2c", "24c32", "24c64");
        MemoryImage aliased(0, hex("01"));
        aliased.append(0x1000, hex("02"));
        VERIFY_FAILS(smaller.write(aliased), Refused, "0x0000 changed again");
        VERIFY_FAILS(
            MemoryRig("fmodtcp", "24c128", "24c512").write({0, QByteArray(64, 'a') + QByteArray(40, 'b')}),
            Refused, "does not read back");
        VERIFY_FAILS(MemoryRig("fmodtcp", "24c02", "24c02@0x57").write({0, hex("01")}), Refused,
                     "0x57 was not acknowledged");
        VERIFY_FAILS(EepromChoice::parse("24c16@0x51"), Invalid, "the first of them: 0x50");
        VERIFY_FAILS(EepromChoice::parse("24LC1025"), Invalid, "not a chip");
    }

    void makersNamesAreTaken()
    {
        const QList<std::pair<QString, qsizetype>> chips{
            {"24LC256", 32768},  {"at24c02d-sshm", 256}, {"M24C02", 256},
            {"FM24C256", 32768}, {"CAT24C16", 2048},     {"24AA01B", 128},
            {"M24512-R", 65536}, {"AT24CM01", 131072},   {"M24M02", 262144}};
        for (const auto &[name, size] : chips)
            QCOMPARE(EepromChoice::parse(name).value().chip.size, size);
        VERIFY_FAILS(EepromChoice::parse("24M02@0x52"), Invalid, "takes 4 addresses");
    }

    void readingAsALargerChipChangesNothingAndIsWarnedOf()
    {
        const MemoryRig rig("lani2c", "24c02", "24c32");
        std::ignore = rig.all();
        QCOMPARE(await(runI2c(*rig.device, {0x50, hex("00"), 256})).value().data, QByteArray(256, '\xFF'));

        const MemoryRig smaller("lani2c", "24c32", "24c128");
        const MemoryLayout layout = smaller.memory->memoryLayout();
        QCOMPARE(mirrorWarning(layout, {0, smaller.all()}), "");
        VERIFY_OK(smaller.write({5, hex("01")}));
        VERIFY_CONTAINS(mirrorWarning(layout, {0, smaller.all()}), "repeat every 4096 bytes");
    }

    void boardsWithoutMemorySaySo()
    {
        VERIFY_FAILS(memoryOf(*Rig("eth32", "firmware=2").device, std::nullopt), Invalid, "no user memory");
        VERIFY_FAILS(memoryOf(*Rig("roeth").device, EepromChoice::parse("24c02").value()), Invalid,
                     "no I2C bus");
    }

    void closingInTheMiddleEndsTheJob()
    {
        for (int steps = 1; steps < 12; ++steps) {
            MemoryRig rig("lani2c", "24c02", "24c02");
            const auto job = writeMemory(*rig.device, rig.memory, {0, QByteArray(64, 'x')}, rig.progress);
            const qsizetype before = rig.heard.size();
            EVENTUALLY(rig.heard.size() >= before + steps);
            rig.device.reset();
            QVERIFY(job.isReady());
        }
    }
};

PINBENCH_TEST(MemoryTest)

} // namespace pinbench::test

#include "memory_test.moc"
