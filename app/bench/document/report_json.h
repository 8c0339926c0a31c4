#pragma once

#include "app/bench/document/run_report.h"

#include <QJsonObject>

namespace pinbench {

QJsonObject reportJson(const Report &report);
Result<Report> reportFromJson(const QJsonValue &value);

QJsonObject reportBoardJson(const ReportBoard &board);
ReportBoard reportBoardFromJson(const QJsonValue &value);

/// In ISO 8601, with its offset from UTC.
QString timeWithOffset(const QDateTime &time);
QJsonValue textOrNull(const QString &text);
QJsonValue numberOrNull(std::optional<double> number);
std::optional<double> numberFromJson(const QJsonValue &value);

} // namespace pinbench
