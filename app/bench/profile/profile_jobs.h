#pragma once

#include "app/bench/document/profile.h"
#include "app/bench/live/setup.h"

namespace pinbench {

/// What goes into a profile besides the settings.
struct ProfileChoice {
    bool outputs = false;
    QStringList
        outputPorts; ///< Those that are outputs, among the ports whose direction the board cannot tell.
    bool memory = false;
};

/// As the command line would take the values.
struct Difference {
    QString name;
    QString onBoard;
    QString inProfile;
    QString warning; ///< Why applying it can do harm.
};

Task<Profile> captureProfile(Device &device, ProfileChoice choice, ProgressPtr progress);

/// With "On", true and "1000" as this board's settings take them. What fits none is left for checkProfile().
Profile inTermsOf(const Device &device, Profile profile);
/// Refuses a profile for another model, and one with anything that this board cannot take or must not be
/// given.
Result<void> checkProfile(const Device &device, const Profile &profile);
/// From what was last read, in the order in which they would be written.
QList<Difference> setupDifferences(const Device &device, const Arguments &setup);
/// Reads the board afresh, with its memory if the profile has one.
Task<QList<Difference>> compareProfile(Device &device, Profile profile, ProgressPtr progress);
/// All that there is to confirm before these differences are written.
QString warningsOf(const QList<Difference> &differences);

/// Writes memory and set-up, saves on a board that would otherwise forget, and compares again. Returns the
/// names of what was written.
Task<QStringList> applyProfile(Device &device, Profile profile, ProgressPtr progress);

} // namespace pinbench
