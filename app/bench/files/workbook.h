#pragma once

#include "app/bench/files/sheet.h"

#include <memory>

class QXmlStreamReader;
struct zip;

// What the readers of .xlsx and .ods share.

namespace pinbench {

/// The visible sheets of an .xlsx or .ods file.
Result<QList<Sheet>> parseWorkbook(const QByteArray &content, const QString &path);

/// An archive of XML parts, of which no more is unpacked in all than a file may have.
class Workbook
{
public:
    static Result<Workbook> open(const QByteArray &content, const QString &path);

    [[nodiscard]] bool has(const QString &part) const;
    /// Calls `visit` at the start of each element that it has not consumed itself.
    Result<void> walk(const QString &part, const std::function<void(QXmlStreamReader &)> &visit);

    /// These count against the limits, so that repeats cannot blow a small file up. Past them, the walk
    /// fails.
    void addCell(QXmlStreamReader &xml, SheetRow &row, qsizetype position, const QString &text);
    void addRow(QXmlStreamReader &xml, Sheet &sheet, const SheetRow &row);
    /// For a row that is added once more.
    void countAgain(QXmlStreamReader &xml, const SheetRow &row);
    /// Gives the rows that a merged cell covers its text.
    void fillDown(QXmlStreamReader &xml, Sheet &sheet, qsizetype position, qsizetype firstLine,
                  qsizetype lastLine);

    /// In a form that no locale's reader could take for another.
    static QString numberText(double number, const QString &unit);

private:
    Workbook(QByteArray content, QString path) : m_content(std::move(content)), m_path(std::move(path)) {}
    Result<QByteArray> unpack(const QString &part);
    bool spend(QXmlStreamReader &xml, qsizetype characters);
    [[nodiscard]] Failure damaged(const QString &detail) const;

    QByteArray m_content;
    QString m_path;
    std::shared_ptr<zip> m_archive;
    qint64 m_unpacked = 0;
    qint64 m_characters = 0;
};

Result<QList<Sheet>> readXlsx(Workbook &workbook);
Result<QList<Sheet>> readOds(Workbook &workbook);

} // namespace pinbench
