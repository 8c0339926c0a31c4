#include "app/bench/signals/signal_catalog.h"

#include "app/bench/bench.h"
#include "protocols/base/text.h"

namespace pinbench {

QString CatalogEntry::caption() const
{
    const QString own = signal().caption();
    return !own.isEmpty() || !device ? own : device->displayName() + u'/' + id.channel;
}

bool CatalogEntry::matches(const QStringList &words) const
{
    return std::ranges::all_of(words, [this](const QString &word) { return searchText.contains(word); });
}

QStringList searchWords(const QString &text)
{
    return withoutAccents(text).toLower().simplified().split(u' ', Qt::SkipEmptyParts);
}

SignalCatalog::SignalCatalog(Bench &bench) : m_bench(bench)
{
    m_announceSoon.setSingleShot(true);
    m_announceSoon.setInterval(40ms);
    connect(&m_announceSoon, &QTimer::timeout, this, &SignalCatalog::changed);
    for (const auto signal : {&Bench::added, &Bench::removing, &Bench::signalsChanged})
        connect(&bench, signal, this, &SignalCatalog::forget);
}

void SignalCatalog::forget(const Device *device)
{
    m_byBoard.remove(device);
    m_all.reset();
    if (!m_announceSoon.isActive())
        m_announceSoon.start();
}

QList<CatalogEntryPtr> SignalCatalog::entriesOf(Device &device) const
{
    if (const auto kept = m_byBoard.constFind(&device); kept != m_byBoard.cend())
        return *kept;
    const WorkspaceBoard board = m_bench.entry(device).capture();
    const QString boardText = withoutAccents(device.displayName()).toLower() + u'/';
    QList<CatalogEntryPtr> entries;
    const auto add = [&](const QString &channel, std::optional<ChannelKind> kind) {
        const auto signal = board.channels.constFind(channel);
        const bool named = signal != board.channels.cend();
        QString text = boardText + channel;
        if (named)
            text += u' ' + withoutAccents(signal->caption() + u' ' + signal->terminal).toLower();
        entries.append(std::make_shared<CatalogEntry>(
            CatalogEntry{&device, {board.key, channel}, kind, named, !kind && board.lacks(channel), text}));
    };
    for (qsizetype index = 0; board.known && index < board.known->channels.size(); ++index)
        add(board.known->channels.at(index).name, board.known->channels.at(index).kind);
    const QStringList named = board.namedChannels();
    for (const QString &channel : named) {
        if (board.knownChannel(channel) == nullptr)
            add(channel, std::nullopt);
    }
    return *m_byBoard.insert(&device, entries);
}

const QList<CatalogEntryPtr> &SignalCatalog::entries() const
{
    if (!m_all) {
        m_all.emplace();
        for (Device *device : m_bench.boards())
            *m_all += entriesOf(*device);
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
            (each->isNamed ? named : others).append(each);
    }
    return named + others;
}

CatalogEntryPtr SignalCatalog::entry(const SignalId &id) const
{
    Device *device = m_bench.boardWithKey(id.boardKey);
    const QList<CatalogEntryPtr> entries = device != nullptr ? entriesOf(*device) : QList<CatalogEntryPtr>();
    const auto found =
        std::ranges::find_if(entries, [&id](const CatalogEntryPtr &each) { return each->id == id; });
    return found == entries.end() ? nullptr : *found;
}

} // namespace pinbench
