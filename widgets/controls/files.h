#pragma once

#include "protocols/base/whole_file.h"

#include <functional>

class QWidget;

namespace pinbench {

/// Does not block. The suggested name gives the extension for a name typed without one.
void askFileToSave(QWidget *parent, const QString &title, const QString &filter, const QString &suggestedName,
                   const std::function<void(const QString &path)> &chosen);

void askFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                   const std::function<void(const QString &path)> &chosen);
QString imageFileFilter();
QString tableFileFilter();

/// Lets one local file at a time be dropped on a widget.
void takeDroppedFile(QWidget &widget, const std::function<void(const QString &path)> &dropped);

} // namespace pinbench
