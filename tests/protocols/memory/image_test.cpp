#include "protocols/base/whole_file.h"
#include "protocols/memory/image/image_file.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace pinbench::test {

class ImageTest : public QObject
{
    Q_OBJECT

private:
    static QString summary(const QByteArray &content, const QString &name = "file",
                           const ImagePlacement &placement = {})
    {
        const Result<ImageFile> file = parseImage(content, name, placement);
        if (!file)
            return errorText(file);
        QStringList parts;
        for (const MemoryImage::Segment &segment : file->image.segments())
            parts.append(QString::number(segment.address, 16) + '=' + segment.bytes.toHex());
        return parts.join(' ');
    }

private slots:
    void savedInAnyWayReadsTheSame()
    {
        for (const QString &text : {QString(":02001000A55AEF\n:03000000020006F5\n:00000001FF\n"),
                                    QString("S1050010A55AEB\nS1060000020006F1\nS9030000FC\n")}) {
            QList<QByteArray> forms{text.toLatin1(),           text.toLower().toLatin1(),
                                    text.trimmed().toLatin1(), "\xEF\xBB\xBF" + text.toLatin1(),
                                    text.toLatin1() + '\x1A',  text.toLatin1() + "\x1A\r\n"};
            for (const char *ending : {"\r\n", "\r", " \t\n\n", "\r\r\n"})
                forms.append(text.toLatin1().replace("\n", ending));
            for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
                forms.append(QStringEncoder(encoding)(text));
                forms.append(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text + '\x1A'));
            }
            for (const QByteArray &form : std::as_const(forms))
                QCOMPARE(summary(form, "misnamed.bin"), "0=020006 10=a55a");
        }
    }

    void recordTypes()
    {
        QCOMPARE(summary(":020000021000EC\n:02FFFF000102FD\n:0400000300003800C1\n:00000001FF"),
                 "10000=02 1ffff=01");
        QCOMPARE(summary(":020000040001F9\n:02FFFF000102FD\n:04000005000000CD2A\n:00000001FF"), "1ffff=0102");
        QCOMPARE(summary(":02001000A55AEF\n:020011005A0192\n:00000001FF"), "10=a55a01");
        QCOMPARE(summary("S0030000FC\nS205010000AA4F\nS306FFFFFFF0BB51\nS5030002FA"), "10000=aa fffffff0=bb");
        QCOMPARE(summary(hex("3a 00 01"), "data.rom", {.binaryAddress = 0x100}), "100=3a0001");
    }

    void textThatListsBytesGivesThoseBytes()
    {
        const QByteArray heading =
            "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n";
        const QByteArray dump = "No size specified\n" + heading +
                                "20:       11 22 XX 44                                    ?\"XD          \n";
        QCOMPARE(summary(dump, "dump.txt"), "22=1122 25=44");
        VERIFY_CONTAINS(parseImage(dump, "dump.txt", {})->notices.join(' '), "lines: 1, 3");
        VERIFY_CONTAINS(summary(heading + "00: 11 22 3"), "not a row of bytes");
        VERIFY_CONTAINS(summary(heading + "00: 11 22"), "cut short");
        VERIFY_CONTAINS(summary("     0,8  1,9  2,a\n00: 1122 3344"), "byte modes");
        QCOMPARE(summary("@F000\n31 40\n00\n@FFFE\n00 F0\nq\n"), "f000=314000 fffe=00f0");
        VERIFY_CONTAINS(summary("@F000\n31 40\n"), "cut short");
        QCOMPARE(summary("# built today\n:02001000A55AEF\n; end\n:0000000000"), "10=a55a");
    }

    void containersAreRefusedUnlessNamedBin()
    {
        for (const QByteArray &content :
             QByteArrayList{"\177ELF\1\1", "PK\3\4\24", "version https://git-lfs.github.com/spec/v1\n"}) {
            VERIFY_CONTAINS(summary(content, "image.rom"), "name it .bin");
            QCOMPARE(summary(content, "image.bin"), "0=" + content.toHex());
        }
        VERIFY_CONTAINS(parseImage("serial 17\n", "id.txt", {})->notices.join(' '),
                        "its characters are taken as the bytes");
        QVERIFY(parseImage(QByteArray(8, '\xFF'), "blank.rom", {})->notices.isEmpty());
    }

    void badFilesNameTheLineAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *content, const char *message) {
            QTest::newRow(message) << QByteArray(content) << message;
        };
        row(":03000000020006F5\n:02001000A55AEE\n:00000001FF",
            "line 2: The checksum is wrong: it is 0xEE, and the record needs 0xEF");
        row("S1050010A55AEC\nS9030000FC",
            "line 1: The checksum is wrong: it is 0xEC, and the record needs 0xEB");
        row(":02001000A55AEF\n\n:01001100AA44\n:00000001FF",
            "line 3: The record overlaps line 1, which gives 0x0011 another value");
        row(":03000000020006F5\n:02001000A55AEF\n", "line 2: The file is cut short");
        row("S1050010A55AEB\n", "line 1: The file is cut short");
        row(":03000000020006F5\n:02001000A5", "line 2: The record is cut short");
        row(":0300", "line 1: The record is cut short");
        row(":03000000020006F500\n:00000001FF", "longer than its length byte");
        row(":030000000200O6F5\n:00000001FF", "“O” is not a hexadecimal digit");
        row("Firmware 1.2\n:03000000020006F5\n:00000001FF", "line 1: This is not an Intel HEX record");
        row(":00000001FF\n:03000000020006F5\n", "line 2: A record follows the end record");
        row(":00000006FA\n:00000001FF", "record type 0x06 is unknown");
        row("S1050010A55AEB\nS5030002FA\nS9030000FC", "should have 2 data records, and has 1");
        row(":03000000020006F5\n:0200FF00A55A00\n:00000001FF",
            "line 2: The data at 0x00FF–0x0100 lies outside the target, 0x0000–0x00FF");
        row("\n<!DOCTYPE html>\n<html>:03000000020006F5", "web page");
        row("404: Not Found", "not an Intel HEX record");
        row(":00000001FF", "holds no data");
        row("", "The file is empty");
    }

    void badFilesNameTheLineAndTheCause()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        VERIFY_FAILS(parseImage(content, "boot.hex", {.allowed = {0, 0x100}}), Invalid, message);
        QVERIFY(summary(content, "boot.hex", {.allowed = {0, 0x100}}).startsWith("boot.hex"));
    }

    void writesLiteralRecords()
    {
        const QTemporaryDir folder;
        const auto written = [&](const QString &name, const MemoryImage &image) {
            return writeImage(folder.filePath(name), image) ? readWholeFile(folder.filePath(name)).value()
                                                            : QByteArray();
        };
        MemoryImage image(0x10, hex("a5 5a"));
        QCOMPARE(written("a.s19", image), "S0030000FC\nS1050010A55AEB\nS5030001FB\nS9030000FC\n");
        image.append(0x13, hex("01"));
        QCOMPARE(written("a.BIN", image), hex("a5 5a ff 01"));
        QCOMPARE(written("a.hex", {0xFFFF, hex("01 02")}),
                 ":01FFFF000100\n:020000040001F9\n:0100000002FD\n:00000001FF\n");
        VERIFY_FAILS(writeImage(folder.filePath("a.txt"), image), Invalid, ".bin, .hex or .s19");
        image.append(0xFFFFFFF0, hex("01"));
        VERIFY_FAILS(writeImage(folder.filePath("b.bin"), image), Invalid, "16 MiB");
    }

    void sparseImagesSurviveARoundTrip()
    {
        const QTemporaryDir folder;
        QRandomGenerator random(4);
        for (int round = 0; round < 90; ++round) {
            MemoryImage image;
            for (int segment = random.bounded(1, 8); segment > 0; --segment) {
                QByteArray bytes(random.bounded(1, 300), 0);
                std::ranges::generate(bytes, [&] { return static_cast<char>(random.generate()); });
                image.append(image.end() + random.bounded(1 << (4 + round % 26)), bytes);
            }
            for (const char *name : {"image.hex", "image.s19"}) {
                VERIFY_OK(writeImage(folder.filePath(name), image));
                QVERIFY(readImage(folder.filePath(name), {}).value().image == image);
            }
        }
    }

    void hugeOrMissingFileIsRefused()
    {
        const QTemporaryDir folder;
        QFile file(folder.filePath("huge.bin"));
        VERIFY_FAILS(readImage(file.fileName(), {}), Invalid, "Cannot read");
        QVERIFY(file.open(QIODevice::WriteOnly) && file.resize(largestFile + 1));
        VERIFY_FAILS(readImage(file.fileName(), {}), Invalid, "16 MiB");
    }
};

PINBENCH_TEST(ImageTest)

} // namespace pinbench::test

#include "image_test.moc"
