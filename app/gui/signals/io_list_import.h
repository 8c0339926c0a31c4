#pragma once

#include "app/gui/dialogs/import_dialog.h"

namespace pinbench {

class Document;

/// For the import dialog. `done` gets a sentence on what was imported, or why nothing was. It is not
/// called for an import that has to wait.
TableImport ioListImport(Document &document, const std::function<void(const Result<QString> &)> &done);

} // namespace pinbench
