#pragma once

#include "app/gui/dialogs/import_dialog.h"

namespace pinbench {

class Bench;

/// For the import dialog. `done` gets a sentence on what was imported, or why nothing was.
TableImport ioListImport(Bench &bench, const std::function<void(const Result<QString> &)> &done);

} // namespace pinbench
