#include "app/bench/check/report_file.h"

#include "app/bench/check/paged_pdf.h"
#include "app/bench/json/json_file.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QSaveFile>

namespace pinbench {
namespace {

QString withOffset(const QDateTime &time)
{
    return time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODate);
}

QString readableTime(const QDateTime &time)
{
    return withOffset(time).replace(u'T', u' ').replace(u'Z', u" UTC"_s);
}

QString colorOf(CheckVerdict verdict)
{
    return QStringList{u"#1b6e2d"_s, u"#5f6368"_s, u"#b3261e"_s, u"#b3261e"_s}.at(qToUnderlying(verdict));
}

QString escapedCell(const QString &text, const QString &below = QString())
{
    const QString small =
        below.isEmpty() ? QString() : u"<span class=\"quiet\">%1</span>"_s.arg(below.toHtmlEscaped());
    return u"<td>"_s + text.toHtmlEscaped() + (text.isEmpty() || below.isEmpty() ? QString() : u"<br>"_s) +
           small + u"</td>"_s;
}

QString factsHtml(const Report &report)
{
    const Identity &identity = report.identity;
    const QList<std::pair<QString, QString>> facts{
        {Tr::tr("Board"), report.boardName},
        {Tr::tr("Model"), identity.model},
        {Tr::tr("Serial number"), identity.serial},
        {Tr::tr("MAC"), identity.mac ? identity.mac->toString() : QString()},
        {Tr::tr("Firmware"), identity.firmware},
        {Tr::tr("Address"), report.address},
        {Tr::tr("Operator"), report.operatorName.isEmpty() ? Tr::tr("not given") : report.operatorName},
        {Tr::tr("Started"), readableTime(report.started)},
        {Tr::tr("Finished"), readableTime(report.finished)},
        {Tr::tr("Program"), QStringLiteral("Pinbench " PINBENCH_VERSION)}};
    QString html = u"<table cellspacing=\"0\" cellpadding=\"2\">\n"_s;
    for (const auto &[name, value] : facts) {
        if (!value.isEmpty())
            html += u"<tr><td class=\"quiet\" width=\"90\">"_s + name + u"</td>"_s + escapedCell(value) +
                    u"</tr>\n"_s;
    }
    if (identity.serial.isEmpty() && !identity.mac)
        html += u"<tr><td></td>"_s + escapedCell({}, Tr::tr("The board tells neither a serial nor a MAC.")) +
                u"</tr>\n"_s;
    return html + u"</table>\n"_s;
}

QString stepsHtml(const Report &report)
{
    QString html =
        u"<table class=\"steps\" width=\"100%\" border=\"1\" cellspacing=\"0\" cellpadding=\"4\">\n<thead><tr>"_s;
    for (const QString &heading :
         {u"#"_s, Tr::tr("Step"), Tr::tr("Limits"), Tr::tr("Measured"), Tr::tr("Result"), Tr::tr("Note")})
        html += u"<th align=\"left\" nowrap>"_s + heading + u"</th>"_s;
    html += u"</tr></thead>\n"_s;
    int number = 0;
    for (const ReportStep &step : report.steps) {
        html += u"<tr><td nowrap>%1</td>"_s.arg(++number) +
                escapedCell((step.action + u' ' + step.target).trimmed(), step.label) +
                escapedCell(step.limits) + escapedCell(step.measured) +
                u"<td nowrap style=\"color:%1\"><b>%2</b></td>"_s.arg(colorOf(step.verdict),
                                                                      checkVerdictText(step.verdict)) +
                escapedCell(step.note, step.remark) + u"</tr>\n"_s;
    }
    return html + u"</table>\n"_s;
}

QByteArray reportPdf(const Report &report)
{
    const Identity &identity = report.identity;
    return pagedPdf(reportHtml(report), report.title,
                    dotted({identity.simulated ? Tr::tr("Simulated board") : QString(), identity.model,
                            identity.macOrSerial(), readableTime(report.started), report.title}));
}

} // namespace

QJsonObject reportJson(const Report &report)
{
    const auto text = [](const QString &words) { return words.isEmpty() ? QJsonValue() : QJsonValue(words); };
    const auto number = [](std::optional<double> value) { return value ? QJsonValue(*value) : QJsonValue(); };
    QJsonArray steps;
    for (const ReportStep &step : report.steps) {
        const Value value = step.value.value_or(QString());
        steps.append(
            QJsonObject{{u"action"_s, step.action},
                        {u"target"_s, text(step.target)},
                        {u"label"_s, text(step.label)},
                        {u"limits"_s, text(step.limits)},
                        {u"low"_s, number(step.low)},
                        {u"high"_s, number(step.high)},
                        {u"measured"_s, text(step.measured)},
                        {u"value"_s, value.isNumber() ? QJsonValue(value.number()) : text(value.word())},
                        {u"note"_s, text(step.note)},
                        {u"result"_s, checkVerdictKey(step.verdict)},
                        {u"remark"_s, text(step.remark)}});
    }
    const Identity &identity = report.identity;
    QJsonObject object = JsonFormat{u"pinbench-report"_s, 1}.blank();
    object.insert(u"title", report.title);
    object.insert(u"board", QJsonObject{{u"name"_s, report.boardName},
                                        {u"model"_s, identity.model},
                                        {u"serial"_s, text(identity.serial)},
                                        {u"mac"_s, text(identity.mac ? identity.mac->toString() : QString())},
                                        {u"firmware"_s, text(identity.firmware)},
                                        {u"address"_s, report.address},
                                        {u"simulated"_s, identity.simulated}});
    object.insert(u"operator", text(report.operatorName));
    object.insert(u"started", withOffset(report.started));
    object.insert(u"finished", withOffset(report.finished));
    object.insert(u"steps", steps);
    object.insert(u"restored", report.restoreProblem.isEmpty());
    object.insert(u"summary", report.summary());
    object.insert(u"verdict", report.verdictKey());
    return object;
}

QString reportHtml(const Report &report)
{
    const QString title = Tr::tr("Check report: %1").arg(report.title).toHtmlEscaped();
    QString html = u"<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>"_s + title +
                   u"</title>\n<style>\n"
                   "body { font-family: sans-serif; font-size: 9pt; color: #1f1f1f; }\n"
                   "html { max-width: 50em; }\n"
                   "table { margin: 10px 0; }\n"
                   "td { vertical-align: top; }\n"
                   "th { background-color: #eef0f2; }\n"
                   ".quiet { color: #5f6368; }\n"
                   ".steps { border-collapse: collapse; border-color: #c4c7cb; border-style: solid; }\n"
                   "</style></head><body>\n<h1>"_s +
                   title + u"</h1>\n"_s;
    if (report.identity.simulated)
        html +=
            u"<table width=\"100%\" cellpadding=\"6\" bgcolor=\"#fff3cd\"><tr><td><b>%1</b></td></tr></table>\n"_s
                .arg(Tr::tr("This board was simulated. The report says nothing about real hardware."));
    html += u"<h2 style=\"color:%1\">%2</h2>\n<p>%3</p>\n"_s.arg(colorOf(report.verdict()), report.headline(),
                                                                 report.summary().toHtmlEscaped());
    return html + factsHtml(report) + stepsHtml(report) + u"</body></html>\n"_s;
}

Result<void> checkReportPath(const QString &path)
{
    if (!QStringList{u"html"_s, u"htm"_s, u"pdf"_s, u"json"_s}.contains(QFileInfo(path).suffix().toLower()))
        return badFile(path, 0, Tr::tr("A report’s name must end in .html, .pdf or .json."));
    if (QSaveFile trial(path); !trial.open(QIODevice::WriteOnly))
        return badFile(path, 0, Tr::tr("It cannot be written: %1.").arg(trial.errorString()));
    return {};
}

Result<void> writeReport(const QString &path, const Report &report)
{
    TRY(checkReportPath(path));
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"json")
        return writeJsonFile(path, reportJson(report));
    return writeWholeFile(path, suffix == u"pdf" ? reportPdf(report) : reportHtml(report).toUtf8());
}

} // namespace pinbench
