#include "app/bench/check/report.h"

#include "app/bench/profile/setup.h"
#include "protocols/base/text.h"

namespace pinbench {
namespace {

Task<void> putBack(Device &device, Identity identity, Arguments before)
{
    CO_TRY(co_await device.whenOnline());
    if (device.description().identity != identity)
        co_return fail(ErrorKind::Refused, Tr::tr("Another board answers at the address now."));
    CO_TRY(co_await device.refresh());
    Arguments doubtful;
    for (auto each = before.cbegin(); each != before.cend(); ++each) {
        if (!checkValue(device.readings().domain(each.key(), before), *each))
            doubtful.insert(each.key(), *each);
    }
    before.removeIf([&doubtful](Arguments::iterator each) { return doubtful.contains(each.key()); });
    CO_TRY(co_await writeSetup(device, before, OnFailure::GoOn, std::make_shared<Progress>()));
    QStringList left;
    for (auto each = doubtful.cbegin(); each != doubtful.cend(); ++each) {
        if (!hasValue(device, each.key(), *each))
            left.append(each.key());
    }
    left.sort();
    if (!left.isEmpty())
        co_return fail(
            ErrorKind::Refused,
            Tr::tr("The board does not take the earlier value of %1 again.").arg(left.join(u", "_s)));
    co_return {};
}

} // namespace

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

QString Report::verdictKey() const
{
    return verdict() == CheckVerdict::NotRun ? u"incomplete"_s : checkVerdictKey(verdict());
}

QString Report::headline() const
{
    return QStringList{Tr::tr("Passed"), Tr::tr("Incomplete"), Tr::tr("Failed"), Tr::tr("Ended in an error")}
        .at(qToUnderlying(verdict()));
}

QString Report::summary() const
{
    QStringList sentences{Tr::tr("Steps passed: %1 of %2.")
                              .arg(std::ranges::count(steps, CheckVerdict::Passed, &ReportStep::verdict))
                              .arg(steps.size())};
    if (!interruption.isEmpty())
        sentences.append(Tr::tr("The board was lost. %1").arg(interruption));
    sentences.append(
        restoreProblem.isEmpty()
            ? Tr::tr("The pins and settings that the check changed were put back.")
            : Tr::tr("Its pins could not be put back, and outputs may still be on. %1").arg(restoreProblem));
    return sentences.join(u' ');
}

Report beginReport(const Device &device, const QString &title, const QString &operatorName)
{
    return {.title = title,
            .operatorName = operatorName,
            .boardName = device.displayName(),
            .address = device.address().toString(),
            .identity = device.description().identity,
            .started = QDateTime::currentDateTime()};
}

Task<Report> concludeReport(Device &device, Report report, Arguments before)
{
    if (!before.isEmpty()) {
        const Result<void> back = co_await putBack(device, report.identity, before);
        constexpr qsizetype mostNames = 8;
        QStringList names = before.keys();
        names.sort();
        report.restoreProblem =
            back ? QString()
                 : Tr::tr("Look at %1.").arg(firstFew(names, mostNames)) + u' ' + back.error().text();
    }
    report.finished = QDateTime::currentDateTime();
    co_return report;
}

} // namespace pinbench
