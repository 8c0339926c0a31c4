#include "app/bench/record/checkout_sheet.h"

#include "protocols/base/text.h"

namespace pinbench {

namespace {

QString whyOutdated(const SheetLine &line, const WorkspaceBoard &board, const QSet<QString> &tags)
{
    const SignalResult &result = *line.result;
    const auto differs = [](double one, double other) {
        return std::abs(one - other) > 1e-9 * std::max(std::abs(one), std::abs(other));
    };
    if (result.verdict == SignalVerdict::NotTried && result.points.isEmpty())
        return {};
    if (result.place != line.place)
        return Tr::tr("It was tried on another channel.");
    // Retyping two tags is another way to swap two signals.
    if (result.name != resultName(line.signal) && tags.contains(result.name))
        return Tr::tr("It was tried under a tag that another signal has now.");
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

bool SheetLine::isSameSubject(const SheetLine &other) const
{
    return id == other.id && place == other.place && signal.hasScalingOf(other.signal) &&
           channel == other.channel && source == other.source && board == other.board;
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
    return signal.caption().isEmpty() ? boardName + u'/' + place.channel : signal.caption();
}

Range SheetLine::range() const
{
    return signal.shownRange(channel ? channel->range : Range{.decimals = 3});
}

CheckoutSheet CheckoutSheet::of(const Workspace &workspace)
{
    QHash<SignalId, const SignalResult *> results;
    for (const SignalResult &result : workspace.results.ofSignals)
        results.insert(result.id, &result);

    QSet<QString> tags;
    for (const PlacedSignal &placed : workspace.signalSet.all()) {
        if (!results.isEmpty() && !placed.signal.tag.isEmpty())
            tags.insert(placed.signal.tag);
    }
    CheckoutSheet sheet;
    const auto addLinesOf = [&](const WorkspaceBoard &board) {
        const QList<PlacedSignal> own = workspace.signalsOf(board);
        for (const PlacedSignal &placed : own) {
            const KnownChannel *channel = board.knownChannel(placed.place.channel);
            SheetLine line{placed, board.title(), channel != nullptr ? std::optional(*channel) : std::nullopt,
                           board.sourceOf(placed.place.channel),
                           board.known ? board.known->identity : Identity()};
            if (const SignalResult *result = results.value(placed.id)) {
                line.result = *result;
                line.outdated = whyOutdated(line, board, tags);
            }
            sheet.places.insert(placed.id, sheet.lines.size());
            sheet.lines.append(line);
        }
    };
    std::ranges::for_each(workspace.boards, addLinesOf);
    addLinesOf({});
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
