#pragma once

#include <QString>

namespace pinbench {

/// A4 pages of `html`. They break between the rows of tables that have a heading row, which heads each
/// further page, and otherwise before a heading or a paragraph. A heading stays with what follows it.
/// QTextDocument::print() would cut rows in two, and has no footer.
QByteArray pagedPdf(const QString &html, const QString &title, const QString &footer);

} // namespace pinbench
