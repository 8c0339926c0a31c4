#pragma once

#include <QString>

namespace pinbench {

/// Returns once what was written to this file handle is on the disk. Any thread may call it.
bool syncToDisk(int handle);

/// Marks an open file as being written, until it is closed. False if another program has done so.
bool claimFile(int handle);
/// False if the open file has been deleted, moved or replaced.
bool isFileAt(int handle, const QString &path);

/// Whether another program keeps others from replacing this file, as Excel does. Only Windows allows that.
bool isHeldOpen(const QString &path);

/// The path of a file that Pinbench keeps for its user. Its folder is made if need be.
QString userDataPath(const QString &name);
/// The INI file for the layout, the preferences, the recent files and the like.
QString windowSettingsPath();

} // namespace pinbench
