#pragma once

#include "app/bench/document/run_report.h"

namespace pinbench {

// The parts that a plan's report and a cabinet's share. They keep to the HTML that QTextDocument knows too.

/// One self-contained page.
QString htmlPage(const QString &title, const QString &body);
/// `below` is in small type under the text.
QString htmlCell(const QString &text, const QString &below = QString());
QString htmlVerdictCell(CheckVerdict tone, const QString &text);
/// With a heading and its share of the width, in per cent, for each column. A row is made of cells.
QString htmlTable(const QList<std::pair<QString, int>> &columns, const QStringList &rows);
/// Those without a value are left out.
QString htmlFacts(const QList<std::pair<QString, QString>> &facts);
QString htmlVerdict(CheckVerdict verdict, const QString &detail);
QString htmlNotice(const QString &text);
QString htmlBoards(const QList<ReportBoard> &boards);
QString htmlSteps(const Report &report);
QString htmlSignatures();

QString readableTime(const QDateTime &time);

} // namespace pinbench
