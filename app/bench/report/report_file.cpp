#include "app/bench/report/report_file.h"

#include "app/bench/document/report_json.h"
#include "app/bench/files/json_file.h"
#include "app/bench/report/paged_pdf.h"
#include "app/bench/report/report_html.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QFileInfo>

namespace pinbench {

ReportDocument documentOf(const Report &report)
{
    const QString title = Tr::tr("Check report: %1").arg(report.title);
    const bool isOne = report.boards.size() == 1;
    const ReportBoard board = isOne ? report.boards.first() : ReportBoard();
    const Identity &identity = board.identity;
    QString body;
    if (report.isSimulated())
        body += htmlNotice(
            isOne
                ? Tr::tr("This board was simulated. The report says nothing about real hardware.")
                : Tr::tr(
                      "Some or all boards were simulated. For those, the report says nothing about real hardware."));
    body += htmlVerdict(report.verdict(), report.summary());
    body += htmlFacts(
        {{Tr::tr("Board"), board.name},
         {Tr::tr("Model"), identity.model},
         {Tr::tr("Serial number"), identity.serial},
         {Tr::tr("MAC"), identity.mac ? identity.mac->toString() : QString()},
         {QString(),
          isOne && !identity.isUnique() ? Tr::tr("The board tells neither a serial nor a MAC.") : QString()},
         {Tr::tr("Firmware"), identity.firmware},
         {Tr::tr("Address"), board.address},
         {Tr::tr("Operator"), report.operatorName.isEmpty() ? Tr::tr("not given") : report.operatorName},
         {Tr::tr("Started"), readableTime(report.started)},
         {Tr::tr("Finished"), readableTime(report.finished)},
         {Tr::tr("Program"), QStringLiteral("Pinbench " PINBENCH_VERSION)}});
    body += (report.boards.size() > 1 ? htmlBoards(report.boards) : QString()) + htmlSteps(report);
    return {report.title, htmlPage(title, body),
            dotted({report.isSimulated() ? Tr::tr("Simulated board") : QString(), identity.model,
                    identity.macOrSerial(), readableTime(report.started), report.title}),
            reportJson(report), report.verdict()};
}

Result<void> checkReportPath(const QString &path)
{
    if (!QStringList{u"html"_s, u"htm"_s, u"pdf"_s, u"json"_s}.contains(QFileInfo(path).suffix().toLower()))
        return badFile(path, 0, Tr::tr("A report’s name must end in .html, .pdf or .json."));
    return WholeFileWriter(path).open();
}

Result<void> writeReport(const QString &path, const ReportDocument &document)
{
    TRY(checkReportPath(path));
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"json")
        return writeJsonFile(path, document.json);
    return writeWholeFile(path, suffix == u"pdf" ? pagedPdf(document.html, document.title, document.footer)
                                                 : document.html.toUtf8());
}

} // namespace pinbench
