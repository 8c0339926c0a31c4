#pragma once

#include <QString>

namespace pinbench {

/// Returns once what was written to this file handle is on the disk. Any thread may call it.
bool syncToDisk(int handle);

/// The path of a file that Pinbench keeps for its user. Its folder is made if need be.
QString userDataPath(const QString &name);
/// The INI file for the layout, the preferences, the recent files and the like.
QString windowSettingsPath();

} // namespace pinbench
