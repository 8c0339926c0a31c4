#pragma once

#include <QDialog>

namespace pinbench {

/// Opens a dialog without blocking. It deletes itself when it is closed.
template <typename Dialog, typename... Parameters>
Dialog &openDialog(Parameters &&...parameters)
{
    auto *dialog = new Dialog(std::forward<Parameters>(parameters)...);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
    return *dialog;
}

} // namespace pinbench
