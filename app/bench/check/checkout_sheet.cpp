#include "app/bench/check/checkout_sheet.h"

#include "protocols/base/text.h"

#include <QSet>

namespace pinbench {

namespace {

QString whyOutdated(const SheetLine &line, const WorkspaceBoard &board)
{
    const SignalResult &result = *line.result;
    const auto differs = [](double one, double other) {
        return std::abs(one - other) > 1e-9 * std::max(std::abs(one), std::abs(other));
    };
    if (result.verdict == SignalVerdict::NotTried && result.points.isEmpty())
        return {};
    if (result.id != line.id)
        return Tr::tr("It was tried on another channel.");
    if (result.source != line.source)
        return Tr::tr("Its register, or how that is read, has changed.");
    if (differs(result.scale, line.signal.scale) || differs(result.offset, line.signal.offset) ||
        result.unit != line.signal.unit || (line.channel && !line.signal.fits(line.channel->range.unit)))
        return Tr::tr("Its scaling has changed.");
    if (board.known && !board.known->onlyScanned && !result.board.model.isEmpty() &&
        (!board.known->identity.mayBe(result.board) ||
         board.known->identity.simulated != result.board.simulated ||
         board.known->identity.model != result.board.model))
        return Tr::tr("Its board has been replaced.");
    return {};
}

} // namespace

QString resultName(const Signal &signal)
{
    return signal.tag.isEmpty() ? signal.label : signal.tag;
}

QString SheetLine::verdictText() const
{
    if (!outdated.isEmpty())
        return Tr::tr("Out of date");
    return QStringList{Tr::tr("Not tried"), Tr::tr("Passed"), Tr::tr("Failed"), Tr::tr("Skipped")}.at(
        qToUnderlying(verdict()));
}

QString SheetLine::caption() const
{
    return signal.caption().isEmpty() ? boardName + u'/' + id.channel : signal.caption();
}

Range SheetLine::range() const
{
    return signal.shownRange(channel ? channel->range : Range{.decimals = 3});
}

CheckoutSheet CheckoutSheet::of(const Workspace &workspace)
{
    CheckoutSheet sheet;
    for (const WorkspaceBoard &board : workspace.boards) {
        const QStringList channels = board.namedChannels();
        for (const QString &name : channels) {
            const KnownChannel *channel = board.knownChannel(name);
            sheet.places.insert({board.key, name}, sheet.lines.size());
            sheet.lines.append({{board.key, name},
                                board.channels.value(name),
                                board.title(),
                                channel != nullptr ? std::optional(*channel) : std::nullopt,
                                board.sourceOf(name)});
        }
    }
    const QList<SignalResult> &results = workspace.checkout.results;
    QSet<qsizetype> taken;
    const auto give = [&](qsizetype index, qsizetype place) {
        if (place < 0 || taken.contains(index) || sheet.lines.at(place).result)
            return;
        taken.insert(index);
        SheetLine &line = sheet.lines[place];
        line.result = results.at(index);
        line.resultIndex = index;
        line.outdated = whyOutdated(line, *workspace.board(line.id.boardKey));
    };
    // A result stays with its signal: on its channel and under its name, else under its name wherever that
    // has gone, else on its channel under a new name.
    for (qsizetype index = 0; index < results.size(); ++index) {
        if (const SheetLine *line = sheet.line(results.at(index).id);
            line != nullptr && resultName(line->signal) == results.at(index).name)
            give(index, sheet.places.value(line->id));
    }
    QHash<QString, qsizetype> byName;
    for (qsizetype place = 0; taken.size() < results.size() && place < sheet.lines.size(); ++place) {
        if (const SheetLine &line = sheet.lines.at(place); !line.result && !resultName(line.signal).isEmpty())
            byName.insert(resultName(line.signal), place);
    }
    for (qsizetype index = 0; index < results.size(); ++index)
        give(index, byName.value(results.at(index).name, -1));
    for (qsizetype index = 0; index < results.size(); ++index)
        give(index, sheet.places.value(results.at(index).id, -1));
    return sheet;
}

qsizetype CheckoutSheet::count(SignalVerdict verdict) const
{
    return std::ranges::count(lines, verdict, &SheetLine::verdict);
}

QString CheckoutSheet::tally() const
{
    const auto part = [](const QString &text, qsizetype number) {
        return number > 0 ? text.arg(number) : QString();
    };
    const qsizetype outdated =
        std::ranges::count_if(lines, [](const SheetLine &line) { return !line.outdated.isEmpty(); });
    return dotted({Tr::tr("Signals passed: %1 of %2").arg(count(SignalVerdict::Passed)).arg(lines.size()),
                   part(Tr::tr("Failed: %1"), count(SignalVerdict::Failed)),
                   part(Tr::tr("Skipped: %1"), count(SignalVerdict::Skipped)),
                   part(Tr::tr("Out of date: %1"), outdated),
                   part(Tr::tr("Not tried: %1"), count(SignalVerdict::NotTried) - outdated)});
}

} // namespace pinbench
