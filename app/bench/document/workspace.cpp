#include "app/bench/document/workspace.h"

#include "protocols/base/text.h"

#include <QRandomGenerator>

namespace pinbench {

QString WorkspaceBoard::title() const
{
    const QString ownName = known ? known->network.name.value_or(QString()) : QString();
    return !name.isEmpty()      ? name
           : !ownName.isEmpty() ? ownName
           : address            ? address->hostAndPort()
                                : QString();
}

QString WorkspaceBoard::sourceOf(const QString &channel) const
{
    QStringList facts;
    if (const auto row = std::ranges::find(fitting.map, channel, &MappedChannel::name);
        row != fitting.map.end()) {
        for (const QString &column :
             {u"area"_s, u"address"_s, u"type"_s, u"order"_s, u"scale"_s, u"offset"_s}) {
            if (row->cells.contains(column))
                facts << column + u'=' + row->cells.value(column);
        }
    }
    const QString chip = channel.contains(u'@') ? channel.section(u'.', 0, 0) : QString();
    for (auto each = ownSettings.begin(); !chip.isEmpty() && each != ownSettings.end(); ++each) {
        if (each.key().startsWith(chip) && each->isNumber())
            facts << each.key().section(u'.', 1) + u'=' + QString::number(each->number());
    }
    facts.sort();
    return joined(facts, u" "_s);
}

const KnownChannel *WorkspaceBoard::knownChannel(const QString &channel) const
{
    if (!known)
        return nullptr;
    const auto found = std::ranges::find(known->channels, channel, &KnownChannel::name);
    return found == known->channels.end() ? nullptr : &*found;
}

bool WorkspaceBoard::lacks(const QString &channel) const
{
    return known && !known->onlyScanned && knownChannel(channel) == nullptr;
}

bool isSameRoute(const std::optional<BoardAddress> &one, const std::optional<BoardAddress> &other)
{
    return one == other && (!one || one->endpoint.adapter == other->endpoint.adapter);
}

const WorkspaceBoard *Workspace::board(const QString &key) const
{
    const auto found = std::ranges::find(boards, key, &WorkspaceBoard::key);
    return found == boards.end() ? nullptr : &*found;
}

WorkspaceBoard &Workspace::boardToChange(const QString &key)
{
    return *std::ranges::find(boards, key, &WorkspaceBoard::key);
}

void Workspace::removeBoard(const QString &key)
{
    const QList<PlacedSignal> own = signalSet.ofBoard(key);
    for (const PlacedSignal &placed : own)
        signalSet.remove(placed.id);
    boards.removeIf([key](const WorkspaceBoard &each) { return each.key == key; });
}

QList<PlacedSignal> Workspace::signalsOf(const WorkspaceBoard &board) const
{
    const QList<PlacedSignal> own = signalSet.ofBoard(board.key);
    QHash<QString, qsizetype> places;
    for (qsizetype index = 0; !own.isEmpty() && board.known && index < board.known->channels.size(); ++index)
        places.insert(board.known->channels.at(index).name, index);
    std::vector<std::tuple<qsizetype, QString, QString, const PlacedSignal *>> sorted;
    for (const PlacedSignal &placed : own) {
        const QString &channel = placed.place.channel;
        sorted.emplace_back(places.value(channel, places.size() + (placed.hasChannel() ? 0 : 1)),
                            naturalKey(placed.hasChannel() ? channel : placed.signal.caption()),
                            placed.id.text, &placed);
    }
    std::ranges::sort(sorted);
    QList<PlacedSignal> ordered;
    for (const auto &each : sorted)
        ordered.append(*std::get<const PlacedSignal *>(each));
    return ordered;
}

QList<PlacedSignal> Workspace::signalsInOrder() const
{
    QList<PlacedSignal> all;
    for (const WorkspaceBoard &each : boards)
        all += signalsOf(each);
    return all + signalsOf({});
}

QString Workspace::placeText(const ChannelId &place) const
{
    const WorkspaceBoard *owner = board(place.boardKey);
    return (owner != nullptr ? owner->title() + u'/' : QString()) +
           (place.channel.isEmpty() ? u"-"_s : place.channel);
}

QString Workspace::channelText(const PlacedSignal &placed) const
{
    const QString built = placed.hasChannel() ? placed.place.channel : u"-"_s;
    if (!placed.differsFromList())
        return built;
    const bool sameBoard = placed.listed->boardKey == placed.place.boardKey;
    return Tr::tr("%1 (list: %2)").arg(built, sameBoard ? placed.listed->channel : placeText(*placed.listed));
}

Workspace Workspace::asStored() const
{
    Workspace stored = *this;
    for (qsizetype index = 0; index < boards.size(); ++index) {
        if (boards.at(index).demo)
            stored.boards[index].known.reset();
    }
    return stored;
}

bool Workspace::holdsWorkFor(const WorkspaceBoard &board) const
{
    return !board.name.isEmpty() || board.locked || board.given || !board.ownSettings.isEmpty() ||
           board.fitting != Fitting() || !board.commands.isEmpty() || !signalSet.ofBoard(board.key).isEmpty();
}

bool Workspace::holdsWork() const
{
    return *this != Workspace{.boards = boards} ||
           std::ranges::any_of(boards, std::bind_front(&Workspace::holdsWorkFor, this));
}

QString newId()
{
    return QString::number(QRandomGenerator::global()->generate64(), 36);
}

} // namespace pinbench
