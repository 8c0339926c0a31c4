#include "app/gui/check/verdict_look.h"

#include "widgets/controls/icons.h"

namespace pinbench {

Tone toneOf(CheckVerdict verdict)
{
    if (verdict == CheckVerdict::Passed)
        return Tone::Good;
    return verdict == CheckVerdict::NotRun ? Tone::Warning : Tone::Bad;
}

Tone toneOf(const SheetLine &line)
{
    return line.verdict() == SignalVerdict::Passed    ? Tone::Good
           : line.verdict() == SignalVerdict::Failed  ? Tone::Bad
           : line.isOpen() && line.outdated.isEmpty() ? Tone::Muted
                                                      : Tone::Warning;
}

QIcon iconOf(const SheetLine &line)
{
    return toneOf(line) == Tone::Muted ? QIcon() : toneIcon(toneOf(line));
}

} // namespace pinbench
