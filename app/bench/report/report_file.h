#pragma once

#include "app/bench/document/run_report.h"

#include <QJsonObject>

namespace pinbench {

/// A report in each of the forms that it can be saved in.
struct ReportDocument {
    QString title;
    QString html;
    QString footer; ///< On each page of a PDF.
    QJsonObject json;
    CheckVerdict verdict = CheckVerdict::NotRun;
};

/// Of one run of a plan.
ReportDocument documentOf(const Report &report);

/// Refuses a path at which writeReport() would fail, as far as that can be told. It changes no file.
Result<void> checkReportPath(const QString &path);
/// HTML, PDF or JSON, by the extension. A PDF needs a QGuiApplication for its fonts.
Result<void> writeReport(const QString &path, const ReportDocument &document);

} // namespace pinbench
