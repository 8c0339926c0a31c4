#include "app/bench/files/table_file.h"

#include "app/bench/files/workbook.h"
#include "protocols/base/text.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

constexpr qsizetype mostRowsAboveHeader = 50;

struct HeaderCandidate {
    qsizetype row = 0;
    bool isWhole = false;
    qsizetype names = 0;
    qsizetype cells = 0;

    [[nodiscard]] bool beats(const HeaderCandidate &other) const
    {
        if (names == 0 && other.names == 0)
            return cells > other.cells;
        return std::pair(isWhole, names) > std::pair(other.isWhole, other.names);
    }
};

/// The first whole header, or else the row near the top that comes closest to one.
HeaderCandidate findHeader(const Sheet &sheet, const HeaderReader &reader)
{
    HeaderCandidate best;
    for (qsizetype index = 0; index < std::min(sheet.rows.size(), mostRowsAboveHeader) && !best.isWhole;
         ++index) {
        const SheetRow &row = sheet.rows.at(index);
        if (const HeaderCandidate candidate{index, reader.isHeader(row), reader.namesIn(row),
                                            row.cells.size()};
            candidate.beats(best))
            best = candidate;
    }
    return best;
}

Result<TableFile> tableInText(const QByteArray &content, const QString &path, const HeaderReader &reader)
{
    const QString text = decodeText(content);
    if (looksLikeWebPage(text))
        return badFile(path, 1, Tr::tr("This is a web page, not a table."));
    if (text.contains(QChar::Null) || text.contains(QChar::ReplacementCharacter) || !text.isValidUtf16())
        return badFile(path, 0, Tr::tr("This is not a text file, or some of its characters were lost."));
    HeaderCandidate best;
    QChar bestSeparator = u',';
    for (const QChar separator : {u',', u';', u'\t'}) {
        if (const HeaderCandidate candidate =
                findHeader(parseCsv(text, separator, path, mostRowsAboveHeader), reader);
            candidate.beats(best)) {
            best = candidate;
            bestSeparator = separator;
        }
    }
    static const QRegularExpression foreignRun(uR"([^\x00-\x7F]{4})"_s);
    const bool isUnicode = content.isValidUtf8() || content.contains('\0');
    return TableFile{path,
                     parseCsv(text, bestSeparator, path, mostSheetRows),
                     best.row,
                     {},
                     !isUnicode && text.contains(foreignRun)};
}

Result<TableFile> tableInWorkbook(const QByteArray &content, const QString &path, const HeaderReader &reader)
{
    TRY_LET(sheets, parseWorkbook(content, path));
    sheets.removeIf([](const Sheet &sheet) { return sheet.rows.isEmpty(); });
    TableFile file{path};
    HeaderCandidate best;
    for (const Sheet &sheet : std::as_const(sheets)) {
        file.otherSheets.append(sheet.name);
        if (const HeaderCandidate candidate = findHeader(sheet, reader);
            !best.isWhole && candidate.beats(best)) {
            best = candidate;
            file.sheet = sheet;
            file.header = best.row;
        }
    }
    file.otherSheets.removeOne(file.sheet.name);
    return file;
}

} // namespace

Failure noHeader(const QString &path, const TableKind &kind)
{
    QStringList names;
    std::ranges::transform(kind.columns, std::back_inserter(names), &TableColumn::name);
    return badFile(path, 0,
                   Tr::tr("There is no header that Pinbench knows. A row must name the columns, out of: %1.")
                       .arg(names.join(u", "_s)));
}

Result<TableFile> parseTableFile(const QByteArray &content, const QString &path, const TableKind &kind)
{
    if (content.startsWith("\xD0\xCF\x11\xE0"))
        return badFile(
            path, 0,
            Tr::tr("This is an old .xls file, or one with a password. Save it as .xlsx, .ods or CSV."));
    const HeaderReader reader(kind);
    TRY_LET(file, content.startsWith("PK\x03\x04") ? tableInWorkbook(content, path, reader)
                                                   : tableInText(content, path, reader));
    if (file.sheet.rows.isEmpty())
        return file.sheet.breakOff ? Failure(*file.sheet.breakOff) : noHeader(path, kind);
    return file;
}

Result<TableFile> readTableFile(const QString &path, const TableKind &kind)
{
    TRY_LET(content, readWholeFile(path));
    return parseTableFile(content, path, kind);
}

} // namespace pinbench
