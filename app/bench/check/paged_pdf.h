#pragma once

#include <QString>

namespace pinbench {

/// A4 pages of `html`. They break only between the rows of its last table, whose first row heads each page.
/// QTextDocument::print() would cut rows in two, and has no footer.
QByteArray pagedPdf(const QString &html, const QString &title, const QString &footer);

} // namespace pinbench
