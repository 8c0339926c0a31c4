#include "app/bench/live/signal_catalog.h"

#include "app/bench/live/bench.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"

namespace pinbench {

QString CatalogEntry::placeText() const
{
    return joined({boardName, hasChannel() ? place.channel : u"-"_s}, u"/"_s);
}

QString CatalogEntry::caption() const
{
    return signal.caption().isEmpty() ? placeText() : signal.caption();
}

KnownChannel CatalogEntry::knownChannel() const
{
    return device ? channelOf(*device, place.channel).value_or(KnownChannel()) : KnownChannel();
}

bool CatalogEntry::matches(const QStringList &words) const
{
    return std::ranges::all_of(words, [this](const QString &word) { return searchText.contains(word); });
}

QStringList searchWords(const QString &text)
{
    return withoutAccents(text).toLower().simplified().split(u' ', Qt::SkipEmptyParts);
}

SignalCatalog::SignalCatalog(const Bench &bench) : m_bench(bench)
{
    m_announceSoon.setSingleShot(true);
    m_announceSoon.setInterval(40ms);
    connect(&m_announceSoon, &QTimer::timeout, this, &SignalCatalog::changed);
}

void SignalCatalog::follow(const DocumentChange &change)
{
    const QSet<QString> keys = change.boards + change.signalsOf;
    if (keys.isEmpty() && !change.opened)
        return;
    if (change.opened)
        m_byBoard.clear();
    for (const QString &key : keys)
        m_byBoard.remove(key);
    m_all.reset();
    if (change.boardList || !change.signalsOf.isEmpty())
        emit changed();
    else if (!m_announceSoon.isActive())
        m_announceSoon.start();
}

QList<CatalogEntryPtr> SignalCatalog::entriesOf(const WorkspaceBoard &board) const
{
    if (const auto kept = m_byBoard.constFind(board.key); kept != m_byBoard.cend())
        return *kept;
    const Workspace &workspace = m_bench.workspace();
    Device *device = m_bench.boardWithKey(board.key);
    const QString boardName = device != nullptr ? device->displayName() : board.title();
    const QString boardText = withoutAccents(boardName).toLower() + u'/';
    QList<CatalogEntryPtr> entries;
    QSet<SignalId> listed;
    const auto add = [&](const PlacedSignal &placed, std::optional<ChannelKind> kind) {
        QString text = boardText + placed.place.channel;
        if (!placed.id.isNull()) {
            text += u' ' + withoutAccents(placed.signal.caption() + u' ' + placed.signal.terminal).toLower();
            listed.insert(placed.id);
        }
        const bool missing = !kind && placed.hasChannel() && board.lacks(placed.place.channel);
        entries.append(std::make_shared<CatalogEntry>(
            CatalogEntry{placed, placed.hasChannel() ? device : nullptr, boardName,
                         workspace.channelText(placed), kind, missing, text}));
    };
    for (qsizetype index = 0; device != nullptr && board.known && index < board.known->channels.size();
         ++index) {
        const KnownChannel &channel = board.known->channels.at(index);
        add(workspace.signalSet.on({board.key, channel.name}), channel.kind);
    }
    const QList<PlacedSignal> own = workspace.signalsOf(board);
    for (const PlacedSignal &placed : own) {
        if (!listed.contains(placed.id))
            add(placed, std::nullopt);
    }
    return *m_byBoard.insert(board.key, entries);
}

const QList<CatalogEntryPtr> &SignalCatalog::entries() const
{
    if (!m_all) {
        m_all.emplace();
        for (const WorkspaceBoard &board : m_bench.workspace().boards)
            *m_all += entriesOf(board);
        *m_all += entriesOf({});
    }
    return *m_all;
}

QList<CatalogEntryPtr> SignalCatalog::search(const QString &text) const
{
    const QStringList words = searchWords(text);
    QList<CatalogEntryPtr> named;
    QList<CatalogEntryPtr> others;
    for (const CatalogEntryPtr &each : entries()) {
        if (each->matches(words))
            (each->isNamed() ? named : others).append(each);
    }
    return named + others;
}

CatalogEntryPtr SignalCatalog::entry(const SignalRef &ref) const
{
    const std::optional<PlacedSignal> placed = m_bench.workspace().signalSet.resolve(ref);
    if (!placed)
        return nullptr;
    const WorkspaceBoard *board = m_bench.workspace().board(placed->place.boardKey);
    const QList<CatalogEntryPtr> entries = board != nullptr ? entriesOf(*board) : entriesOf({});
    const auto found = std::ranges::find(entries, placed->ref(), &CatalogEntry::ref);
    return found == entries.end() ? nullptr : *found;
}

} // namespace pinbench
