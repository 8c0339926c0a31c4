#include "app/bench/files/workbook.h"
#include "protocols/base/text.h"

#include <QRegularExpression>
#include <QSet>
#include <QXmlStreamReader>

namespace pinbench {
namespace {

/// By its name without the namespace.
QString odsAttribute(const QXmlStreamReader &xml, QStringView name)
{
    const QXmlStreamAttributes attributes = xml.attributes();
    const auto found = std::ranges::find(attributes, name, &QXmlStreamAttribute::name);
    return found == attributes.end() ? QString() : found->value().toString();
}

qsizetype odsCount(const QXmlStreamReader &xml, QStringView name)
{
    return std::max(1, odsAttribute(xml, name).toInt());
}

/// What a cell shows, without its comment and what is drawn over it.
QString shownText(QXmlStreamReader &xml)
{
    constexpr qsizetype mostSpaces = 16;
    QStringList paragraphs;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement) {
            --depth;
        } else if (xml.isCharacters() && depth > 1) {
            paragraphs.last() += xml.text();
        } else if (xml.isStartElement() && depth == 1 && xml.name() != u"p") {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            if (++depth == 2 || xml.name() == u"line-break")
                paragraphs.emplaceBack();
            if (xml.name() == u"s" || xml.name() == u"tab")
                paragraphs.last() += QString(std::min(odsCount(xml, u"c"), mostSpaces), u' ');
        }
    }
    return paragraphs.join(u'\n');
}

QString odsCellText(QXmlStreamReader &xml)
{
    static const QRegularExpression unit(uR"(\d\s*([^\d\s.,)#][^\d]{0,16})\z)"_s);
    const QString type = odsAttribute(xml, u"value-type");
    const QString truth = odsAttribute(xml, u"boolean-value");
    const QString date = odsAttribute(xml, u"date-value");
    const bool isFormula = !odsAttribute(xml, u"formula").isEmpty();
    bool isNumber = false;
    const double number = odsAttribute(xml, u"value").toDouble(&isNumber);
    QString shown = shownText(xml);
    if (shown.startsWith(u"Err:") && isFormula)
        return u"#VALUE!"_s;
    if (type == u"boolean")
        return truth.toUpper();
    if (!date.isEmpty())
        return date;
    if (!isNumber || type == u"string")
        return isFormula && type.isEmpty() && shown.isEmpty() ? u"#N/A"_s : shown;
    // What is shown is rounded, but its format may have a unit.
    return type == u"percentage"
               ? Workbook::numberText(100 * number, u"%"_s)
               : Workbook::numberText(number, unit.match(cleanedCell(shown).right(32)).captured(1));
}

class OdsReader
{
public:
    explicit OdsReader(Workbook &workbook) : m_workbook(workbook) {}

    Result<QList<Sheet>> read()
    {
        TRY(m_workbook.walk(u"content.xml"_s, [this](QXmlStreamReader &xml) {
            if (xml.name() == u"style")
                m_style = odsAttribute(xml, u"name");
            else if (xml.name() == u"table-properties" && odsAttribute(xml, u"display") == u"false")
                m_hidingStyles.insert(m_style);
            else if (xml.name() == u"table" && m_hidingStyles.contains(odsAttribute(xml, u"style-name")))
                xml.skipCurrentElement();
            else if (xml.name() == u"table")
                readSheet(xml);
        }));
        return m_sheets;
    }

private:
    struct Merge {
        qsizetype position = 0;
        qsizetype firstLine = 0;
        qsizetype lastLine = 0;
    };

    void readSheet(QXmlStreamReader &xml)
    {
        Sheet &sheet = m_sheets.emplaceBack(Sheet{.name = odsAttribute(xml, u"name")});
        m_line = 1;
        m_merges.clear();
        // Rows may be nested in groups.
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::EndElement)
                --depth;
            else if (xml.isStartElement() && xml.name() == u"table-row")
                readRow(xml, sheet);
            else if (xml.isStartElement())
                ++depth;
        }
        for (const Merge &merge : std::as_const(m_merges))
            m_workbook.fillDown(xml, sheet, merge.position, merge.firstLine, merge.lastLine);
    }

    void readRow(QXmlStreamReader &xml, Sheet &sheet)
    {
        const qsizetype rows = odsCount(xml, u"number-rows-repeated");
        const QString visibility = odsAttribute(xml, u"visibility");
        SheetRow row{.line = m_line, .hidden = !visibility.isEmpty() && visibility != u"visible"};
        for (qsizetype position = 0; xml.readNextStartElement();) {
            const qsizetype columns = odsCount(xml, u"number-columns-repeated");
            const bool covered = xml.name() == u"covered-table-cell";
            if (const qsizetype spanned = odsCount(xml, u"number-rows-spanned"); spanned > 1)
                m_merges.append({position, m_line, m_line + spanned - 1});
            const QString text = odsCellText(xml);
            for (qsizetype each = 0; each < columns && !text.isEmpty() && !covered && !xml.hasError(); ++each)
                m_workbook.addCell(xml, row, position + each, text);
            position += columns;
        }
        for (m_line += rows; row.line < m_line && !row.cells.isEmpty() && !xml.hasError();) {
            m_workbook.addRow(xml, sheet, row);
            if (++row.line < m_line)
                m_workbook.countAgain(xml, row);
        }
    }

    Workbook &m_workbook;
    QList<Sheet> m_sheets;
    QString m_style;
    QSet<QString> m_hidingStyles;
    QList<Merge> m_merges;
    qsizetype m_line = 1;
};

} // namespace

Result<QList<Sheet>> readOds(Workbook &workbook)
{
    return OdsReader(workbook).read();
}

} // namespace pinbench
