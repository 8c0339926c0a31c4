#include "app/gui/sidebar/sidebar_rows.h"

#include "app/bench/live/board_identity.h"
#include "app/bench/workshop/workshop.h"
#include "app/gui/overview/concerns.h"
#include "protocols/base/text.h"
#include "widgets/board/board_header.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

namespace pinbench {

namespace {

constexpr qsizetype mostListedSignals = 12;

bool isSameEntry(const SidebarEntry &one, const SidebarEntry &other)
{
    if (one.index() != other.index())
        return false;
    if (const auto *page = std::get_if<CabinetPage>(&one))
        return *page == std::get<CabinetPage>(other);
    if (const auto *device = std::get_if<Device *>(&one))
        return *device == std::get<Device *>(other);
    if (const auto *found = std::get_if<FoundBoard>(&one))
        return found->isSameBoard(std::get<FoundBoard>(other));
    if (const auto *awaited = std::get_if<AwaitedBoard>(&one))
        return awaited->key == std::get<AwaitedBoard>(other).key;
    const auto *signal = std::get_if<CatalogEntryPtr>(&one);
    return signal == nullptr || (*signal)->ref() == std::get<CatalogEntryPtr>(other)->ref();
}

} // namespace

QStringList SidebarLook::lines() const
{
    QStringList all{title, detail, simulated ? Tr::tr("simulated") : QString(), remarks};
    all.removeAll(QString());
    return all;
}

SidebarRows::SidebarRows(Workshop &workshop, QObject *parent)
    : QAbstractListModel(parent), m_workshop(workshop)
{
    connect(&workshop.bench().catalog(), &SignalCatalog::changed, this, &SidebarRows::rebuild);
    connect(&workshop.record(), &Record::changed, this, [this] {
        const QModelIndex row = index(rowOf(CabinetPage::Checkout));
        if (row.isValid())
            emit dataChanged(row, row);
    });
    connect(&workshop.network(), &NetworkTools::foundChanged, this, &SidebarRows::rebuild);
    connect(&workshop.bench(), &Bench::removing, this, [this](Device *device) {
        if (const int row = rowOf(device); row >= 0) {
            beginResetModel();
            m_entries.removeAt(row);
            endResetModel();
        }
    });
    rebuild();
}

void SidebarRows::setSearch(const QString &text)
{
    m_search = text;
    rebuild();
}

QList<SidebarEntry> SidebarRows::listedEntries() const
{
    const QStringList words = searchWords(m_search);
    const auto passes = [&words](const QStringList &texts) {
        const QString text = withoutAccents(texts.join(u' ')).toLower();
        return std::ranges::all_of(words, [&text](const QString &word) { return text.contains(word); });
    };
    QList<SidebarEntry> entries;
    const auto addGroup = [&entries](const QString &heading, const QList<SidebarEntry> &group) {
        if (!group.isEmpty())
            entries << SidebarHeading{heading} << group;
    };
    if (words.isEmpty())
        addGroup(tr("CABINET"), {CabinetPage::Overview, CabinetPage::Signals, CabinetPage::Scope,
                                 CabinetPage::Checkout, CabinetPage::Network});

    QList<SidebarEntry> group;
    const QList<CatalogEntryPtr> hits =
        words.isEmpty() ? QList<CatalogEntryPtr>() : m_workshop.bench().catalog().search(m_search);
    for (Device *device : m_workshop.bench().boards()) {
        const Identity identity = device->known() ? device->known()->identity : Identity();
        if (words.isEmpty() || passes({device->displayName(), device->address().endpoint.host, identity.model,
                                       identity.macOrSerial()}))
            group.append(device);
    }
    for (const WorkspaceBoard &board : m_workshop.workspace().boards) {
        if (!board.address && passes({board.name}))
            group.append(AwaitedBoard{board.key});
    }
    addGroup(tr("BOARDS"), std::exchange(group, {}));
    for (const FoundBoard &board : m_workshop.network().found()) {
        if (boardFor(m_workshop.bench(), board) == nullptr &&
            (words.isEmpty() || passes(lookOfFound(board).lines())))
            group.append(board);
    }
    addGroup(tr("FOUND"), std::exchange(group, {}));
    for (qsizetype index = 0; index < std::min(hits.size(), mostListedSignals); ++index)
        group.append(hits.at(index));
    if (hits.size() > mostListedSignals)
        group.append(MoreSignals{hits.size() - mostListedSignals});
    addGroup(tr("SIGNALS"), group);
    if (entries.isEmpty())
        entries.append(SidebarHeading{tr("NOTHING FOUND")});
    return entries;
}

void SidebarRows::rebuild()
{
    const QList<SidebarEntry> entries = listedEntries();
    if (std::ranges::equal(entries, m_entries, isSameEntry)) {
        m_entries = entries;
        return;
    }
    beginResetModel();
    m_entries = entries;
    endResetModel();
}

int SidebarRows::rowOf(const SidebarEntry &entry) const
{
    const auto found = std::ranges::find_if(
        m_entries, [&entry](const SidebarEntry &each) { return isSameEntry(entry, each); });
    return found == m_entries.end() ? -1 : static_cast<int>(found - m_entries.begin());
}

SidebarLook SidebarRows::lookOfBoard(const Device &device) const
{
    const Identity identity = device.known() ? device.known()->identity : Identity();
    const QList<Concern> concerns = concernsOf(m_workshop, device);
    QStringList remarks{identity.macOrSerial()};
    for (const Concern &concern : concerns)
        remarks.append(concern.text);
    return {.icon = toneIcon(toneOf(device, concerns)),
            .title = device.displayName(),
            .detail = device.address().hostAndPort() + u"  "_s +
                      (device.isOnline() ? identity.model : stateText(device.state())),
            .badges = badgesOf(concerns),
            .simulated = identity.simulated,
            .remarks = joined(remarks, u"\n"_s)};
}

SidebarLook SidebarRows::lookOfCheckout() const
{
    const CheckoutSheet &sheet = m_workshop.record().sheet();
    const qsizetype passed = sheet.count(SignalVerdict::Passed);
    SidebarLook look{.icon = themedIcon(u"check"_s), .title = tr("Checkout"), .remarks = sheet.tally()};
    if (!sheet.lines.isEmpty())
        look.badges.append({u"%1/%2"_s.arg(passed).arg(sheet.lines.size()),
                            sheet.count(SignalVerdict::Failed) > 0 ? Tone::Bad
                            : passed == sheet.lines.size()         ? Tone::Good
                                                                   : Tone::Muted});
    return look;
}

SidebarLook SidebarRows::lookOfFound(const FoundBoard &board) const
{
    const bool stuck = needsNewAddress(board, m_workshop.network().found());
    return {.icon = stuck ? toneIcon(Tone::Warning) : themedIcon(u"scan"_s, Tone::Muted),
            .title = board.title(),
            .detail = stuck ? troublesOf(board, m_workshop.network().found()).constFirst()
                            : board.ip().toString() + u"  "_s + board.identity.model,
            .simulated = board.identity.simulated,
            .button = stuck ? tr("Fix") : QString(),
            .remarks = joined({stuck && board.hasAddress() ? board.ip().toString() : QString(),
                               board.identity.macOrSerial()},
                              u"\n"_s)};
}

SidebarLook SidebarRows::lookOf(const SidebarEntry &entry) const
{
    if (const auto *device = std::get_if<Device *>(&entry))
        return lookOfBoard(**device);
    if (const auto *found = std::get_if<FoundBoard>(&entry))
        return lookOfFound(*found);
    if (const auto *page = std::get_if<CabinetPage>(&entry))
        return QList<SidebarLook>{{themedIcon(u"overview"_s), tr("Overview")},
                                  {themedIcon(u"signals"_s), tr("Signals")},
                                  {themedIcon(u"scope"_s), tr("Scope")},
                                  *page == CabinetPage::Checkout ? lookOfCheckout() : SidebarLook(),
                                  {themedIcon(u"network"_s), tr("Network")}}
            .at(qToUnderlying(*page));
    if (const auto *awaited = std::get_if<AwaitedBoard>(&entry)) {
        const WorkspaceBoard *board = m_workshop.workspace().board(awaited->key);
        return {toneIcon(Tone::Muted), board != nullptr ? board->name : QString(), tr("No address yet")};
    }
    if (const auto *more = std::get_if<MoreSignals>(&entry))
        return {themedIcon(u"more"_s), tr("%1 more…").arg(more->count)};
    if (const auto *signal = std::get_if<CatalogEntryPtr>(&entry); signal != nullptr)
        return {.icon = themedIcon(u"signals"_s, Tone::Muted),
                .title = (*signal)->caption(),
                .detail =
                    dotted({(*signal)->boardName, (*signal)->place.channel, (*signal)->signal.terminal}),
                .simulated = (*signal)->device && (*signal)->device->isSimulated()};
    const auto *heading = std::get_if<SidebarHeading>(&entry);
    return {.title = heading != nullptr ? heading->text : QString()};
}

int SidebarRows::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_entries.size());
}

QVariant SidebarRows::data(const QModelIndex &index, int role) const
{
    if (role != Qt::DisplayRole && role != Qt::AccessibleTextRole && role != Qt::ToolTipRole)
        return {};
    const SidebarLook look = lookOf(entryAt(index.row()));
    if (role == Qt::ToolTipRole)
        return look.detail.isEmpty() ? QString() : plainToolTip(look.lines().join(u'\n'));
    return role == Qt::DisplayRole ? look.title : look.lines().join(u", "_s);
}

Qt::ItemFlags SidebarRows::flags(const QModelIndex &index) const
{
    return std::holds_alternative<SidebarHeading>(entryAt(index.row())) ? Qt::NoItemFlags
                                                                        : QAbstractListModel::flags(index);
}

} // namespace pinbench
