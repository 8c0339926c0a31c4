#pragma once

#include "widgets/controls/scrolling.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>

namespace pinbench {

/// Opens a dialog without blocking. It deletes itself when it is closed.
template <typename Dialog, typename... Parameters>
Dialog &openDialog(Parameters &&...parameters)
{
    auto *dialog = new Dialog(std::forward<Parameters>(parameters)...);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    fitToScreen(*dialog);
    dialog->open();
    return *dialog;
}

/// In Qt 6.4, Tab skips some of the buttons of a box that got them before it got its parent.
inline QDialogButtonBox *addButtonBox(QBoxLayout &layout)
{
    auto *buttons = new QDialogButtonBox;
    layout.addWidget(buttons);
    return buttons;
}

} // namespace pinbench
