#pragma once

#include "protocols/base/result.h"
#include "protocols/device/description.h"

namespace pinbench {

// The words in which every board says no, or answers wrongly.

/// "it is busy (error 170)", or the code alone where there are no words for it.
QString codeInWords(const QString &words, const QString &code);
/// Empty without a reason.
QString refusalMessage(const QString &reason);
/// `reason` is the board's error code in words.
Failure refusedBecause(const QString &reason);
/// The board took a write, and then read back something else.
Failure didNotFollow(const QString &what, const QString &advice = QString());
/// The same for the pins whose bits are set in `wrong`. `names` go by bit.
Result<void> checkPinsFollowed(const QStringList &names, PinMask wrong, const QString &advice);
Failure malformedReply(const QString &problem);

} // namespace pinbench
