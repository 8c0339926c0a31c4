#include "tests/fuzz/zip_file.h"

#include "protocols/base/bytes.h"

namespace pinbench::fuzz {
namespace {

quint32 crcOf(const QByteArray &bytes)
{
    static const std::array<quint32, 256> table = [] {
        std::array<quint32, 256> entries{};
        for (quint32 index = 0; index < entries.size(); ++index) {
            entries[index] = index;
            for (int bit = 0; bit < 8; ++bit)
                entries[index] = (entries[index] >> 1) ^ ((entries[index] & 1) != 0 ? 0xEDB88320 : 0);
        }
        return entries;
    }();
    quint32 crc = 0xFFFFFFFF;
    for (const char byte : bytes)
        crc = table[(crc ^ static_cast<quint8>(byte)) & 0xFF] ^ (crc >> 8);
    return ~crc;
}

} // namespace

QByteArray zipOf(const QMap<QByteArray, QByteArray> &parts)
{
    QByteArray archive;
    QByteArray directory;
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        // Without Qt's length, and zlib's header and checksum.
        const QByteArray packed = qCompress(*part).mid(6).chopped(4);
        const QByteArray fields = QByteArray::fromHex("1400 0000 0800 0000 2100") +
                                  toLittleEndian(crcOf(*part), 4) + toLittleEndian(packed.size(), 4) +
                                  toLittleEndian(part->size(), 4) + toLittleEndian(part.key().size(), 4);
        directory += "PK\1\2" + toLittleEndian(20, 2) + fields + QByteArray(10, '\0') +
                     toLittleEndian(archive.size(), 4) + part.key();
        archive += "PK\3\4" + fields + part.key() + packed;
    }
    return archive + directory + "PK\5\6" + QByteArray(4, '\0') +
           toLittleEndian(parts.size(), 2).repeated(2) + toLittleEndian(directory.size(), 4) +
           toLittleEndian(archive.size(), 4) + QByteArray(2, '\0');
}

QByteArray xlsxOf(const QByteArray &rows, const QByteArray &shared, const QByteArray &styles)
{
    return zipOf(
        {{"xl/workbook.xml", R"(<workbook xmlns:r="r"><sheet name="One" r:id="a"/></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<R><Relationship Id="a" Target="/xl/one.xml"/><Relationship Type="x/sharedStrings" Target="s.xml"/><Relationship Type="x/styles" Target="f.xml"/></R>)"},
         {"xl/one.xml", "<worksheet>" + rows + "</worksheet>"},
         {"xl/s.xml", "<sst>" + shared + "</sst>"},
         {"xl/f.xml", "<styleSheet>" + styles + "</styleSheet>"}});
}

QByteArray odsOf(const QByteArray &rows)
{
    return zipOf({{"content.xml", R"(<document><table name="One">)" + rows + "</table></document>"}});
}

} // namespace pinbench::fuzz
