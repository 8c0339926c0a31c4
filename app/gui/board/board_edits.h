#pragma once

#include <QString>

class QWidget;

namespace pinbench {

class Bench;
class BoardControl;
class Document;

/// Makes steps of the document of what the user edits through this control.
void takeEditsOf(BoardControl &control, Bench &bench);

void askToRenameBoard(Document &document, const QString &key, const QString &shownName, QWidget *parent);

} // namespace pinbench
