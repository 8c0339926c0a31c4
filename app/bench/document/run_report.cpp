#include "app/bench/document/run_report.h"

#include "protocols/base/text.h"

namespace pinbench {

QString checkVerdictKey(CheckVerdict verdict)
{
    return QStringList{u"pass"_s, u"not-run"_s, u"fail"_s, u"error"_s}.at(qToUnderlying(verdict));
}

QString checkVerdictText(CheckVerdict verdict)
{
    return QStringList{Tr::tr("Pass"), Tr::tr("Not run"), Tr::tr("Fail"), Tr::tr("Error")}.at(
        qToUnderlying(verdict));
}

CheckVerdict Report::verdict() const
{
    if (!interruption.isEmpty() || !restoreProblem.isEmpty())
        return CheckVerdict::Error;
    return steps.isEmpty() ? CheckVerdict::NotRun
                           : std::ranges::max_element(steps, {}, &ReportStep::verdict)->verdict;
}

QString overallKey(CheckVerdict verdict)
{
    return verdict == CheckVerdict::NotRun ? u"incomplete"_s : checkVerdictKey(verdict);
}

QString headlineOf(CheckVerdict verdict)
{
    return QStringList{Tr::tr("Passed"), Tr::tr("Incomplete"), Tr::tr("Failed"), Tr::tr("Ended in an error")}
        .at(qToUnderlying(verdict));
}

QString Report::verdictKey() const
{
    return overallKey(verdict());
}

QString Report::headline() const
{
    return headlineOf(verdict());
}

QString Report::summary() const
{
    return joined({ownSummary(), leftover}, u" "_s);
}

QString Report::ownSummary() const
{
    QStringList sentences{Tr::tr("Steps passed: %1 of %2.")
                              .arg(std::ranges::count(steps, CheckVerdict::Passed, &ReportStep::verdict))
                              .arg(steps.size())};
    if (!interruption.isEmpty())
        sentences.append(
            (boards.size() > 1 ? Tr::tr("A board was lost. %1") : Tr::tr("The board was lost. %1"))
                .arg(interruption));
    sentences.append(restoreProblem.isEmpty()
                         ? Tr::tr("The pins and settings that the check changed were put back.")
                         : (boards.size() > 1
                                ? Tr::tr("Not all pins could be put back, and outputs may still be on. %1")
                                : Tr::tr("Its pins could not be put back, and outputs may still be on. %1"))
                               .arg(restoreProblem));
    return sentences.join(u' ');
}

bool Report::isSimulated() const
{
    return std::ranges::any_of(boards, [](const ReportBoard &board) { return board.identity.simulated; });
}

} // namespace pinbench
