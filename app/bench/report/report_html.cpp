#include "app/bench/report/report_html.h"

#include "app/bench/document/report_json.h"
#include "protocols/base/text.h"

namespace pinbench {

namespace {

QString colorOf(CheckVerdict verdict)
{
    return QStringList{u"#1b6e2d"_s, u"#8a5a00"_s, u"#b3261e"_s, u"#b3261e"_s}.at(qToUnderlying(verdict));
}

QString escapedLines(const QString &text)
{
    return text.toHtmlEscaped().replace(u'\n', u"<br>"_s);
}

QString htmlBox(const QString &color, const QString &content)
{
    return u"<table width=\"100%\" cellspacing=\"0\" cellpadding=\"9\" bgcolor=\""_s + color +
           u"\"><tr><td>"_s + content + u"</td></tr></table>\n"_s;
}

} // namespace

QString readableTime(const QDateTime &time)
{
    return timeWithOffset(time).replace(u'T', u' ').replace(u'Z', u" UTC"_s);
}

QString htmlPage(const QString &title, const QString &body)
{
    return u"<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>"_s + title.toHtmlEscaped() +
           u"</title>\n<style>\n"
           "body { font-family: sans-serif; font-size: 9pt; color: #1f1f1f; background-color: #ffffff; }\n"
           "html { max-width: 50em; margin: 0 auto; padding: 1em; }\n"
           "h1 { color: #16436b; }\n"
           "h2, h3 { color: #16436b; margin-top: 18px; margin-bottom: 2px; }\n"
           "table { margin: 6px 0; }\n"
           "td { vertical-align: top; }\n"
           "th { background-color: #e6ecf2; }\n"
           "tr { break-inside: avoid; }\n"
           ".quiet { color: #5f6368; }\n"
           ".grid { border-collapse: collapse; border-color: #c4c7cb; border-style: solid; font-size: 8pt; }\n"
           ".grid td, .grid th { border-color: #c4c7cb; }\n"
           "</style>\n<style media=\"print\">@page { size: A4; @bottom-right { content: counter(page) \" / \" counter(pages); } }</style>\n"
           "</head><body>\n<h1>"_s +
           title.toHtmlEscaped() + u"</h1>\n"_s + body + u"</body></html>\n"_s;
}

QString htmlCell(const QString &text, const QString &below)
{
    const QString small =
        below.isEmpty() ? QString() : u"<span class=\"quiet\">"_s + escapedLines(below) + u"</span>"_s;
    return u"<td>"_s + joined({escapedLines(text), small}, u"<br>"_s) + u"</td>"_s;
}

QString htmlVerdictCell(CheckVerdict tone, const QString &text)
{
    return u"<td style=\"color:%1\"><b>%2</b></td>"_s.arg(colorOf(tone), text.toHtmlEscaped());
}

QString htmlTable(const QList<std::pair<QString, int>> &columns, const QStringList &rows)
{
    QString html =
        u"<table class=\"grid\" width=\"100%\" border=\"1\" cellspacing=\"0\" cellpadding=\"4\">\n<thead><tr>"_s;
    for (const auto &[heading, share] : columns)
        html += u"<th align=\"left\" width=\""_s + QString::number(share) + u"%\">"_s +
                heading.toHtmlEscaped() + u"</th>"_s;
    html += u"</tr></thead>\n"_s;
    for (const QString &row : rows)
        html += u"<tr>"_s + row + u"</tr>\n"_s;
    return html + u"</table>\n"_s;
}

QString htmlFacts(const QList<std::pair<QString, QString>> &facts)
{
    QString html = u"<table cellspacing=\"0\" cellpadding=\"2\">\n"_s;
    for (const auto &[name, value] : facts) {
        if (!value.isEmpty())
            html += u"<tr><td class=\"quiet\" width=\"100\">"_s + name.toHtmlEscaped() + u"</td>"_s +
                    htmlCell(value) + u"</tr>\n"_s;
    }
    return html + u"</table>\n"_s;
}

QString htmlVerdict(CheckVerdict verdict, const QString &detail)
{
    return htmlBox(
        QStringList{u"#e6f3e8"_s, u"#fdf3dc"_s, u"#fbe9e7"_s, u"#fbe9e7"_s}.at(qToUnderlying(verdict)),
        u"<span style=\"font-size:15pt; color:%1\"><b>%2</b></span><br>"_s.arg(colorOf(verdict),
                                                                               headlineOf(verdict)) +
            escapedLines(detail));
}

QString htmlNotice(const QString &text)
{
    return htmlBox(u"#e3effa"_s, u"<b>"_s + text.toHtmlEscaped() + u"</b>"_s);
}

QString htmlBoards(const QList<ReportBoard> &boards)
{
    QStringList rows;
    for (const ReportBoard &board : boards) {
        const Identity &identity = board.identity;
        const QString unchecked = identity.model.isEmpty()
                                      ? Tr::tr("It has never answered.")
                                      : Tr::tr("The board tells neither a serial nor a MAC.");
        rows.append(
            htmlCell(board.name, identity.simulated ? Tr::tr("simulated") : QString()) +
            htmlCell(identity.model) +
            htmlCell(joined({identity.serial, identity.mac ? identity.mac->toString() : QString()}, u"\n"_s),
                     identity.isUnique() ? QString() : unchecked) +
            htmlCell(identity.firmware) + htmlCell(board.address));
    }
    return htmlTable({{Tr::tr("Board"), 19},
                      {Tr::tr("Model"), 17},
                      {Tr::tr("Serial number or MAC"), 24},
                      {Tr::tr("Firmware"), 12},
                      {Tr::tr("Address"), 28}},
                     rows);
}

QString htmlSteps(const Report &report)
{
    QStringList rows;
    for (const ReportStep &step : report.steps)
        rows.append(htmlCell(QString::number(rows.size() + 1)) +
                    htmlCell((step.action + u' ' + step.target).trimmed(), dotted({step.label, step.board})) +
                    htmlCell(step.limits) + htmlCell(step.measured) +
                    htmlVerdictCell(step.verdict, checkVerdictText(step.verdict)) +
                    htmlCell(step.note, step.remark));
    return htmlTable({{u"#"_s, 5},
                      {Tr::tr("Step"), 26},
                      {Tr::tr("Limits"), 18},
                      {Tr::tr("Measured"), 15},
                      {Tr::tr("Result"), 10},
                      {Tr::tr("Note"), 26}},
                     rows);
}

QString htmlSignatures()
{
    QString html = u"<h2>"_s + Tr::tr("Signatures") +
                   u"</h2>\n<table width=\"100%\" cellspacing=\"0\" cellpadding=\"3\">\n"_s;
    for (const QString &role : {Tr::tr("Checked by"), Tr::tr("Accepted by")}) {
        html += u"<tr><td colspan=\"6\">&nbsp;<br>&nbsp;<br>&nbsp;</td></tr>\n<tr><td width=\"16%\"><b>"_s +
                role + u"</b></td>"_s;
        QStringList lines;
        for (const auto &[caption, share] : {std::pair(Tr::tr("Name"), 28), std::pair(Tr::tr("Date"), 18),
                                             std::pair(Tr::tr("Signature"), 34)})
            lines.append(u"<td class=\"quiet\" width=\""_s + QString::number(share) +
                         u"%\" style=\"border-top: 1px solid #1f1f1f\">"_s + caption + u"</td>"_s);
        html += lines.join(u"<td width=\"2%\"></td>"_s) + u"</tr>\n"_s;
    }
    return html + u"</table>\n"_s;
}

} // namespace pinbench
