#include "app/bench/files/workbook.h"
#include "protocols/base/text.h"

#include <QDate>
#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace pinbench {
namespace {

/// What a number format makes a number mean.
struct NumberFormat {
    bool percent = false;
    bool date = false;
    QString unit;
};

NumberFormat formatOfCode(const QString &code)
{
    static const QRegularExpression literal(uR"re("([^"]*)"|\\(.)|\[[^\]]*\]|[_*].)re"_s);
    static const QRegularExpression dateLetter(u"[dmyhs]"_s, QRegularExpression::CaseInsensitiveOption);
    const QString positive = code.left(255).section(u';', 0, 0);
    NumberFormat format;
    for (auto matches = literal.globalMatch(positive); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        format.unit += match.captured(1) + match.captured(2);
    }
    format.unit.removeIf([](QChar each) { return !each.isLetter() && each != u'%' && each != u'°'; });
    const QString bare = QString(positive).remove(literal).remove(u"General"_s, Qt::CaseInsensitive);
    format.percent = bare.contains(u'%');
    format.date = bare.contains(dateLetter);
    return format;
}

NumberFormat builtInFormat(int id)
{
    return {.percent = id == 9 || id == 10, .date = (id >= 14 && id <= 22) || (id >= 45 && id <= 47)};
}

/// The text of a string item, with its styled runs joined and its phonetic hints left out.
QString stringItem(QXmlStreamReader &xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        else if (xml.isStartElement() && xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return text.remove(u"_x000D_"_s);
}

struct CellReference {
    qsizetype position = -1;
    qsizetype line = 0;
};

/// "AB12"
CellReference cellReference(QStringView text)
{
    constexpr qsizetype mostLetters = 3;
    CellReference reference;
    qsizetype letters = 0;
    for (; letters < std::min(text.size(), mostLetters) && text[letters] >= u'A' && text[letters] <= u'Z';
         ++letters)
        reference.position = (reference.position + 1) * 26 + text[letters].unicode() - u'A';
    reference.line = text.sliced(letters).toInt();
    return reference;
}

class XlsxReader
{
public:
    explicit XlsxReader(Workbook &workbook) : m_workbook(workbook) {}

    Result<QList<Sheet>> read()
    {
        TRY(readRelations());
        QList<std::pair<QString, QString>> parts;
        TRY(m_workbook.walk(u"xl/workbook.xml"_s, [&](QXmlStreamReader &xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const auto id = std::ranges::find(attributes, u"id", &QXmlStreamAttribute::name);
            if (xml.name() == u"sheet" && id != attributes.end() &&
                !attributes.value(u"state"_s).endsWith(u"idden"))
                parts.append({attributes.value(u"name"_s).toString(), m_parts.value(id->value().toString())});
        }));
        QList<Sheet> sheets;
        for (const auto &part : std::as_const(parts)) {
            Sheet &sheet = sheets.emplaceBack(Sheet{.name = part.first});
            m_line = 0;
            TRY(m_workbook.walk(part.second, [&](QXmlStreamReader &xml) { visitSheet(xml, sheet); }));
        }
        return sheets;
    }

private:
    Result<void> readRelations()
    {
        QString strings;
        QString styles;
        TRY(m_workbook.walk(u"xl/_rels/workbook.xml.rels"_s, [&](QXmlStreamReader &xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const QString target = attributes.value(u"Target"_s).toString();
            const QString part =
                QDir::cleanPath(target.startsWith(u'/') ? target.sliced(1) : u"xl/"_s + target);
            m_parts.insert(attributes.value(u"Id"_s).toString(), part);
            if (attributes.value(u"Type"_s).endsWith(u"/sharedStrings"))
                strings = part;
            else if (attributes.value(u"Type"_s).endsWith(u"/styles"))
                styles = part;
        }));
        if (m_workbook.has(strings)) {
            TRY(m_workbook.walk(strings, [this](QXmlStreamReader &xml) {
                if (xml.name() == u"si")
                    m_strings.append(stringItem(xml));
            }));
        }
        return styles.isEmpty() ? Result<void>() : readStyles(styles);
    }

    Result<void> readStyles(const QString &part)
    {
        QHash<int, NumberFormat> custom;
        return m_workbook.walk(part, [&](QXmlStreamReader &xml) {
            const auto formatId = [&xml] { return xml.attributes().value(u"numFmtId"_s).toInt(); };
            if (xml.name() == u"numFmt")
                custom.insert(formatId(), formatOfCode(xml.attributes().value(u"formatCode"_s).toString()));
            if (xml.name() != u"cellXfs")
                return;
            for (; xml.readNextStartElement(); xml.skipCurrentElement())
                m_formats.append(custom.value(formatId(), builtInFormat(formatId())));
        });
    }

    void visitSheet(QXmlStreamReader &xml, Sheet &sheet)
    {
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"mergeCell") {
            const QString range = attributes.value(u"ref"_s).toString();
            const CellReference first = cellReference(range.section(u':', 0, 0));
            m_workbook.fillDown(xml, sheet, first.position, first.line,
                                cellReference(range.section(u':', 1)).line);
        }
        if (xml.name() != u"row")
            return;
        m_line = std::max<qsizetype>(m_line + 1, attributes.value(u"r"_s).toInt());
        SheetRow row{.line = m_line,
                     .hidden =
                         attributes.value(u"hidden"_s) == u"1" || attributes.value(u"hidden"_s) == u"true"};
        for (qsizetype position = 0; xml.readNextStartElement(); ++position) {
            position = std::max(position, cellReference(xml.attributes().value(u"r"_s)).position);
            if (const QString text = cellText(xml); !text.isEmpty())
                m_workbook.addCell(xml, row, position, text);
        }
        m_workbook.addRow(xml, sheet, row);
    }

    QString cellText(QXmlStreamReader &xml) const
    {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView type = attributes.value(u"t"_s);
        QString stored;
        bool isFormula = false;
        while (xml.readNextStartElement()) {
            isFormula = isFormula || xml.name() == u"f";
            if (xml.name() == u"v" || xml.name() == u"is")
                stored = xml.name() == u"v" ? xml.readElementText() : stringItem(xml);
            else
                xml.skipCurrentElement();
        }
        if (stored.isEmpty())
            return isFormula && type != u"str" ? u"#N/A"_s : QString();
        if (type == u"s")
            return m_strings.value(stored.toInt(), u"#REF!"_s);
        if (type == u"b")
            return stored == u"0" ? u"FALSE"_s : u"TRUE"_s;
        bool isNumber = false;
        const double number = stored.toDouble(&isNumber);
        if (!isNumber || !(type.isEmpty() || type == u"n"))
            return stored;
        // A date is a count of days, which must not pass for a value.
        const NumberFormat format = m_formats.value(attributes.value(u"s"_s).toInt());
        if (format.date)
            return QDate(1899, 12, 30).addDays(qRound(qBound(0.0, number, 1e6))).toString(Qt::ISODate);
        return format.percent ? Workbook::numberText(100 * number, u"%"_s)
                              : Workbook::numberText(number, format.unit);
    }

    Workbook &m_workbook;
    QHash<QString, QString> m_parts; ///< By the ID of their relation.
    QStringList m_strings;
    QList<NumberFormat> m_formats; ///< By cell style.
    qsizetype m_line = 0;
};

} // namespace

Result<QList<Sheet>> readXlsx(Workbook &workbook)
{
    return XlsxReader(workbook).read();
}

} // namespace pinbench
