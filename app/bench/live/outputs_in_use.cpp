#include "app/bench/live/outputs_in_use.h"

#include "app/bench/live/bench.h"
#include "protocols/base/text.h"

namespace pinbench {
namespace {

/// What one step does to one board.
struct BoardStep {
    const Workspace &before;
    const Workspace &after;
    const Device &device;
    const WorkspaceBoard &was;
    const WorkspaceBoard *will;

    [[nodiscard]] bool takesBoard() const
    {
        return will == nullptr || !will->address ||
               (device.isOnline() && (will->known != was.known || will->address != was.address));
    }

    [[nodiscard]] bool takesChannel(const QString &channel) const
    {
        const auto takesRow = [&](const MappedChannel &row) {
            return row.name == channel && !will->fitting.map.contains(row);
        };
        const auto takesChip = [&](const FittedChip &chip) {
            return channel.startsWith(chip.name()) && !will->fitting.chips.contains(chip);
        };
        const PlacedSignal earlier = before.signalSet.on({was.key, channel});
        const PlacedSignal later = after.signalSet.on({was.key, channel});
        const bool takesSignal = !earlier.id.isNull() &&
                                 (later.id != earlier.id ||
                                  (!later.signal.hasScalingOf(earlier.signal) && Journal::hasCheck(device)));
        return takesBoard() || takesSignal || std::ranges::any_of(was.fitting.map, takesRow) ||
               std::ranges::any_of(was.fitting.chips, takesChip);
    }

    [[nodiscard]] bool takesAnyChannel() const
    {
        return takesBoard() || will->fitting != was.fitting ||
               std::ranges::any_of(device.labels().namedChannels(),
                                   std::bind_front(&BoardStep::takesChannel, this));
    }
};

} // namespace

bool isAnyJobSwitching(const Bench &bench)
{
    return std::ranges::any_of(bench.jobs(),
                               [](const BenchJob *job) { return !job->switchingName().isEmpty(); });
}

QStringList jobsSwitching(const Bench &bench, const Device &device)
{
    QStringList names;
    for (const BenchJob *job : bench.jobs()) {
        if (const QString name = job->switchingName(); !name.isEmpty() && job->uses(device))
            names.append(name);
    }
    return names;
}

QStringList changedValues(const Bench &bench, const Device &device)
{
    QStringList names = Journal::changedOn(device);
    const QList<JournalEntry> leftovers = bench.leftovers().awaitedOn(device);
    for (const JournalEntry &left : leftovers)
        names += left.originals.keys();
    names.sort();
    return names;
}

Document::InUse outputsCutOff(const Bench &bench, const Workspace &before, const Workspace &after,
                              const DocumentChange &change)
{
    Document::InUse inUse;
    const QSet<QString> keys = change.boards + change.signalsOf;
    for (const QString &key : keys) {
        const Device *device = bench.boardWithKey(key);
        if (device == nullptr)
            continue;
        const BoardStep step{before, after, *device, bench.entry(*device).stored(), after.board(key)};
        QStringList names = jobsSwitching(bench, *device);
        if (!names.isEmpty() && !step.takesAnyChannel())
            names.clear();
        QStringList values;
        // A leftover can be put back without the board's entry.
        const QStringList changed =
            step.takesBoard() ? Journal::changedOn(*device) : changedValues(bench, *device);
        for (const QString &name : changed) {
            const Setting *setting = device->description().setting(name);
            const QString channel =
                setting != nullptr && !setting->channel.isEmpty() ? setting->channel : name;
            if (!step.takesChannel(channel))
                continue;
            const QString caption = device->labels().signalOn(channel).caption();
            names.append(caption.isEmpty() ? device->displayName() + u'/' + channel : caption);
            values.append(name);
        }
        if (!names.isEmpty())
            inUse.byBoard.insert(key, values);
        inUse.names += names;
    }
    inUse.names.sort();
    inUse.names.removeDuplicates();
    return inUse;
}

Task<void> putOutputsBack(Bench &bench, Document::InUse outputs)
{
    // Side by side, so that a board that is away keeps no other waiting.
    std::vector<std::pair<QString, Task<void>>> tasks;
    for (auto each = outputs.byBoard.cbegin(); each != outputs.byBoard.cend(); ++each) {
        if (Device *device = bench.boardWithKey(each.key())) {
            bench.windDown({device});
            tasks.emplace_back(device->displayName(), bench.entry(*device).byHand().putBack(*each));
            const QList<JournalEntry> leftovers = bench.leftovers().awaitedOn(*device);
            for (const JournalEntry &left : leftovers) {
                if (std::ranges::any_of(
                        *each, [&left](const QString &name) { return left.originals.contains(name); }))
                    tasks.emplace_back(device->displayName(), bench.leftovers().restore(left));
            }
        }
    }
    QStringList problems;
    for (auto &each : tasks) {
        if (const Result<void> done = co_await each.second; !done)
            problems.append(each.first + u": "_s + done.error().text());
    }
    if (!problems.isEmpty())
        co_return fail(ErrorKind::Refused, problems.join(u'\n'));
    co_return {};
}

} // namespace pinbench
