#pragma once

#include "app/bench/check/report.h"

#include <QJsonObject>

namespace pinbench {

QJsonObject reportJson(const Report &report);
/// One self-contained page.
QString reportHtml(const Report &report);

/// Refuses a path at which writeReport() would fail, as far as that can be told. It changes no file.
Result<void> checkReportPath(const QString &path);
/// HTML, PDF or JSON, by the extension. A PDF needs a QGuiApplication for its fonts.
Result<void> writeReport(const QString &path, const Report &report);

} // namespace pinbench
