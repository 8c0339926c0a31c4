#include "app/bench/files/workbook.h"

#include "protocols/base/quantity.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QXmlStreamReader>

#include <zip.h>

namespace pinbench {
namespace {

QString tooLargeUnpacked()
{
    return Tr::tr("Unpacked, the file is larger than the limit of 16 MiB.");
}

} // namespace

Result<QList<Sheet>> parseWorkbook(const QByteArray &content, const QString &path)
{
    TRY_LET(workbook, Workbook::open(content, path));
    if (workbook.has(u"xl/workbook.xml"_s))
        return readXlsx(workbook);
    if (workbook.has(u"content.xml"_s))
        return readOds(workbook);
    return badFile(path, 0, Tr::tr("This is a ZIP archive, but no .xlsx or .ods spreadsheet."));
}

Result<Workbook> Workbook::open(const QByteArray &content, const QString &path)
{
    Workbook workbook(content, path);
    zip_source_t *source =
        zip_source_buffer_create(workbook.m_content.constData(), workbook.m_content.size(), 0, nullptr);
    zip_t *archive = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive == nullptr) {
        zip_source_free(source);
        return workbook.damaged(Tr::tr("it is cut short, or is no whole ZIP archive"));
    }
    workbook.m_archive.reset(archive, zip_discard);
    return workbook;
}

Failure Workbook::damaged(const QString &detail) const
{
    return badFile(m_path, 0, Tr::tr("The spreadsheet is damaged or has a password: %1.").arg(detail));
}

bool Workbook::has(const QString &part) const
{
    return zip_name_locate(m_archive.get(), part.toUtf8().constData(), 0) >= 0;
}

Result<QByteArray> Workbook::unpack(const QString &part)
{
    const QByteArray name = part.toUtf8();
    zip_stat_t entry{};
    if (zip_stat(m_archive.get(), name.constData(), 0, &entry) != 0)
        return damaged(Tr::tr("“%1” is missing").arg(part));
    if (entry.size > static_cast<quint64>(largestFile - m_unpacked))
        return badFile(m_path, 0, tooLargeUnpacked());
    const auto size = static_cast<qsizetype>(entry.size);
    m_unpacked += size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t *)> file(
        zip_fopen(m_archive.get(), name.constData(), 0), zip_fclose);
    QByteArray bytes(size, '\0');
    // Reading past the end shows whether the size was true, and has the checksum compared.
    char beyond = 0;
    if (!file || zip_fread(file.get(), bytes.data(), size) != size || zip_fread(file.get(), &beyond, 1) != 0)
        return damaged(Tr::tr("“%1” cannot be unpacked").arg(part));
    return bytes;
}

Result<void> Workbook::walk(const QString &part, const std::function<void(QXmlStreamReader &)> &visit)
{
    TRY_LET(bytes, unpack(part));
    QXmlStreamReader xml(bytes);
    // A document type could define entities that expand beyond any limit.
    while (!xml.atEnd() && !xml.isDTD()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml);
    }
    if (xml.error() == QXmlStreamReader::CustomError)
        return badFile(m_path, 0, xml.errorString());
    if (xml.hasError() || xml.isDTD())
        return damaged(Tr::tr("“%1” is not well-formed").arg(part));
    return {};
}

bool Workbook::spend(QXmlStreamReader &xml, qsizetype characters)
{
    constexpr qsizetype overhead = 8;
    m_characters += characters + overhead;
    if (m_characters > largestFile && !xml.hasError())
        xml.raiseError(tooLargeUnpacked());
    return !xml.hasError();
}

void Workbook::addCell(QXmlStreamReader &xml, SheetRow &row, qsizetype position, const QString &text)
{
    if (!spend(xml, text.size()))
        return;
    const QString cleaned = cleanedCell(text);
    const auto place = std::ranges::lower_bound(row.cells, position, {}, &SheetCell::position);
    if (!cleaned.isEmpty() && (place == row.cells.end() || place->position != position))
        row.cells.insert(place - row.cells.begin(), {position, cleaned});
}

void Workbook::addRow(QXmlStreamReader &xml, Sheet &sheet, const SheetRow &row)
{
    if (row.cells.isEmpty())
        return;
    if (sheet.rows.size() == mostSheetRows)
        xml.raiseError(Tr::tr("The table has more than the limit of 100,000 rows."));
    else
        sheet.rows.append(row);
}

void Workbook::countAgain(QXmlStreamReader &xml, const SheetRow &row)
{
    for (const SheetCell &cell : row.cells)
        spend(xml, cell.text.size());
}

void Workbook::fillDown(QXmlStreamReader &xml, Sheet &sheet, qsizetype position, qsizetype firstLine,
                        qsizetype lastLine)
{
    auto row = std::ranges::lower_bound(sheet.rows, firstLine, {}, &SheetRow::line);
    if (row == sheet.rows.end() || row->line != firstLine)
        return;
    const QString text = row->at(position);
    while (++row != sheet.rows.end() && row->line <= lastLine && !xml.hasError())
        addCell(xml, *row, position, text);
}

QString Workbook::numberText(double number, const QString &unit)
{
    QString digits = QString::number(number, 'g', 15);
    if (splitQuantity(digits).value_or(Quantity()).isAmbiguous())
        digits += u'0';
    return joined({digits, unit.trimmed()}, u" "_s);
}

} // namespace pinbench
