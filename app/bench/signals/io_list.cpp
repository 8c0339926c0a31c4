#include "app/bench/signals/io_list.h"

#include "app/bench/signals/scaling_text.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "protocols/boards/registry.h"

#include <QRegularExpression>
#include <QSet>

namespace pinbench {

namespace {

constexpr qsizetype mostListedBoards = 2000;

/// "DO 3" is do3.
QString channelInCell(const QString &cell)
{
    return cell.toLower().simplified().remove(u' ');
}

bool isChannelOrAddress(const QString &cell)
{
    static const QRegularExpression form(
        uR"(^(?:[a-z]{1,5} ?\d[\w.@]*|[\w-]+@0x\w+\.[\w-]+|supply|\S+://\S+)\z)"_s,
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longest = 300;
    return cell.size() < longest && form.match(cell).hasMatch();
}

bool isAnotherScaling(const QStringList &words, const QString &cell)
{
    static const QRegularExpression word(u"^(?:scale|fa[ck]t(?:eu|o)r|offset|gain)$"_s);
    return !words.filter(word).isEmpty() && splitQuantity(cell).has_value();
}

/// Whether the list says what the signal has already, to the digits that an export writes.
bool saysTheSameScaling(const Signal &listed, const Signal &present, const Range &own)
{
    return scalingText(listed, own, QLocale::c()) == scalingText(present, own, QLocale::c());
}

class IoListReader
{
public:
    IoListReader(const Workspace &workspace, Table &table) : m_workspace(workspace), m_table(table) {}

    Result<SignalChanges> run()
    {
        // The addresses first, because any of a board's rows may have it.
        for (const auto step : {&IoListReader::takeAddress, &IoListReader::takeSignal}) {
            for (const TableRow &row : std::as_const(m_table.rows)) {
                if (const Result<void> taken = (this->*step)(row); !taken)
                    return badFile(m_table.path, row.line, taken.error().text());
            }
        }
        if (m_edit.changes.isEmpty() && m_edit.newBoards.isEmpty())
            return badFile(m_table.path, 0, Tr::tr("The list names no signal."));
        TRY(checkChanges(m_workspace, m_edit));
        addNotice(Tr::tr("These lines have neither a tag nor a label, and are passed over: %1."),
                  m_spareLines);
        addNotice(Tr::tr("Their boards do not have these channels. They are kept, and marked: %1."),
                  m_lacking);
        return m_edit;
    }

private:
    void addNotice(const QString &sentence, const QStringList &names)
    {
        constexpr qsizetype mostNames = 30;
        if (!names.isEmpty())
            m_table.notices.append(m_table.path + u": "_s + sentence.arg(firstFew(names, mostNames)));
    }

    /// Nothing if the workspace has no board of that name.
    [[nodiscard]] Result<std::optional<WorkspaceBoard>>
    boardNamed(const QString &name, const std::optional<BoardAddress> &address) const
    {
        QList<WorkspaceBoard> matches = m_workspace.boards;
        matches.removeIf([&name](const WorkspaceBoard &board) {
            return board.title().compare(name, Qt::CaseInsensitive) != 0;
        });
        if (matches.size() > 1)
            matches.removeIf([&address](const WorkspaceBoard &board) { return board.address != address; });
        else if (matches.isEmpty())
            return std::nullopt;
        if (matches.size() != 1)
            return invalid(
                Tr::tr("“%1” fits more than one board of the workspace. Give each a name of its own.")
                    .arg(name));
        return matches.constFirst();
    }

    Result<WorkspaceBoard> boardAt(const BoardAddress &address, const QString &name)
    {
        for (const QList<WorkspaceBoard> *boards : {&m_workspace.boards, &std::as_const(m_edit.newBoards)}) {
            const auto there = std::ranges::find(*boards, address, &WorkspaceBoard::address);
            if (there == boards->end())
                continue;
            if (const QString other = m_edit.boardNames.value(there->key, there->name); !other.isEmpty())
                return invalid(Tr::tr("%1 is the address of “%2”, so it cannot be that of “%3” too.")
                                   .arg(address.toString(), other, name));
            m_edit.boardNames.insert(there->key, name);
            return *there;
        }
        if (m_edit.newBoards.size() == mostListedBoards)
            return invalid(Tr::tr("A list can add at most %1 boards.").arg(mostListedBoards));
        return m_edit.newBoards.emplaceBack(
            WorkspaceBoard{.key = newBoardKey(), .address = address, .name = name});
    }

    Result<void> takeAddress(const TableRow &row)
    {
        const QString name = row[u"board"_s].simplified();
        if (row.given(u"address"_s).isEmpty() || name.isEmpty())
            return {};
        TRY_LET(address, parseAddress(row[u"address"_s]));
        if (const auto earlier = m_addresses.constFind(name.toLower()); earlier != m_addresses.cend()) {
            if (*earlier == address)
                return {};
            return invalid(Tr::tr("The list gives “%1” two addresses: %2 and %3.")
                               .arg(name, earlier->toString(), address.toString()));
        }
        m_addresses.insert(name.toLower(), address);
        TRY_LET(named, boardNamed(name, address));
        TRY_LET(board, named ? *named : boardAt(address, name));
        if (board.address.type != address.type)
            return invalid(Tr::tr("In the workspace “%1” is a %2, and in the list a %3.")
                               .arg(name, board.address.type->name, address.type->name));
        if (board.address != address)
            m_table.notices.append(
                Tr::tr("%1: “%2” stays at %3. An import does not move a board to %4.")
                    .arg(m_table.origin(row), name, board.address.hostAndPort(), address.hostAndPort()));
        m_boards.insert(name.toLower(), board);
        return {};
    }

    Result<WorkspaceBoard> boardOf(const TableRow &row)
    {
        const QString name = row[u"board"_s].simplified();
        if (name.isEmpty())
            return invalid(Tr::tr("The row names no board. Fill its name in on every row."));
        if (const auto found = m_boards.constFind(name.toLower()); found != m_boards.cend())
            return *found;
        TRY_LET(board, boardNamed(name, std::nullopt));
        if (!board)
            return invalid(
                Tr::tr(
                    "The workspace has no board named “%1”. To add it, give its address in the column “address”, as in fmodtcp://192.168.1.40.")
                    .arg(name));
        return *m_boards.insert(name.toLower(), *board);
    }

    Result<void> takeScaling(const TableRow &row, const Range &own, Signal &signal) const
    {
        const auto cell = [&row](const QString &column) {
            const QString text = row.given(column);
            const bool isBare = !text.isEmpty() && splitQuantity(text).value_or(Quantity()).unit.isEmpty();
            // A column of units goes before the header's.
            const bool hasUnitColumn = !column.startsWith(u"raw") && !row.given(u"unit"_s).isEmpty();
            return isBare && !hasUnitColumn ? (text + u' ' + row.units.value(column)).trimmed() : text;
        };
        const ScalingCells cells{cell(u"raw_low"_s), cell(u"raw_high"_s),  cell(u"low"_s),
                                 cell(u"high"_s),    row.given(u"unit"_s), row.given(u"raw_unit"_s)};
        TRY_LET(listed, scalingFrom(cells, own.unit, {.mark = m_table.mark}));
        if (!row.columns.contains(u"raw_low"_s) && row.columns.contains(u"unit"_s))
            signal.unit = listed.unit;
        if (!row.columns.contains(u"raw_low"_s))
            return {};
        if (!row.columns.contains(u"unit"_s) && listed.unit.isEmpty())
            listed.unit = signal.unit;
        if (!saysTheSameScaling(listed, signal, own))
            signal.takeScalingOf(listed);
        return {};
    }

    Result<void> takeSignal(const TableRow &row)
    {
        const bool isSpare = (row.given(u"tag"_s) + row.given(u"label"_s) + row.given(u"terminal"_s) +
                              row.given(u"raw_low"_s) + row.given(u"unit"_s))
                                 .isEmpty();
        const QString channel = channelInCell(row.given(u"channel"_s));
        if (isSpare) {
            if (!channel.isEmpty() || row.given(u"address"_s).isEmpty())
                m_spareLines.append(QString::number(row.line));
            return {};
        }
        TRY_LET(board, boardOf(row));
        if (channel.isEmpty())
            return invalid(Tr::tr("The row names no channel, such as io3 or ai0."));
        SignalChange change{{board.key, channel}, board.channels.value(channel), {}, m_table.origin(row)};
        if (const qsizetype earlier = std::exchange(m_lines[change.id], row.line); earlier != 0)
            return invalid(
                Tr::tr("%1/%2 is in line %3 too.").arg(row[u"board"_s], excerpt(channel)).arg(earlier));

        change.after = change.before;
        for (const auto &[column, field] :
             {std::pair(u"tag"_s, &Signal::tag), std::pair(u"label"_s, &Signal::label),
              std::pair(u"terminal"_s, &Signal::terminal)}) {
            if (row.columns.contains(column))
                change.after.*field = row.given(column).simplified();
        }
        if (const QString &tag = change.after.tag; !tag.isEmpty()) {
            if (const qsizetype earlier = std::exchange(m_tagLines[tag.toLower()], row.line); earlier != 0)
                return invalid(Tr::tr("The tag “%1” is in line %2 too.").arg(excerpt(tag)).arg(earlier));
        }
        const KnownChannel *known = board.knownChannel(channel);
        TRY(takeScaling(row, known != nullptr ? known->range : Range(), change.after));
        if (known != nullptr && known->kind == ChannelKind::Pin && change.after.isScaled())
            return invalid(Tr::tr("%1 is a pin, which is 0 or 1 and takes no scaling.").arg(channel));
        if (board.lacks(channel))
            m_lacking.append(board.title() + u'/' + excerpt(channel));
        m_edit.changes.append(change);
        return {};
    }

    const Workspace &m_workspace;
    Table &m_table;
    SignalChanges m_edit;
    /// By the list's name for the board, in lower case.
    QHash<QString, WorkspaceBoard> m_boards;
    QHash<QString, BoardAddress> m_addresses;
    QHash<SignalId, qsizetype> m_lines;
    QHash<QString, qsizetype> m_tagLines;
    QStringList m_spareLines;
    QStringList m_lacking;
};

} // namespace

TableKind ioListKind()
{
    using enum TableColumn::Weight;
    const auto list = [](const QString &words) { return words.split(u','); };
    return {
        {{u"board"_s,
          true,
          {},
          list(u"board name,module,device,baugruppe,modul,gerät,karte,carte,appareil"_s),
          Usual,
          Tr::tr("Board")},
         {u"address"_s, false, {}, list(u"board address,adresse"_s), Usual, Tr::tr("Address of the board")},
         {u"channel"_s,
          true,
          {},
          list(u"ch,pin,point,i/o,kanal,voie,canal,broche"_s),
          Usual,
          Tr::tr("Channel")},
         {u"tag"_s,
          false,
          {},
          list(
              u"tag name,tag no,tag number,symbol,bmk,kennzeichen,betriebsmittel,betriebsmittelkennzeichen,repère,mnémonique"_s),
          Decisive,
          Tr::tr("Tag")},
         {u"label"_s,
          false,
          {},
          list(
              u"description,name,signal,signal name,function,service,bezeichnung,beschreibung,beschriftung,funktion,désignation,libellé,fonction"_s),
          Remark,
          Tr::tr("Label")},
         {u"terminal"_s,
          false,
          {},
          list(u"terminals,term,klemme,klemmen,borne,bornes,bornier"_s),
          Usual,
          Tr::tr("Terminal")},
         {u"raw_low"_s,
          false,
          {},
          list(u"raw min,roh min,brut min"_s),
          Quantity,
          Tr::tr("Board’s low point")},
         {u"raw_high"_s,
          false,
          {},
          list(u"raw max,roh max,brut max"_s),
          Quantity,
          Tr::tr("Board’s high point")},
         {u"raw_unit"_s, false, {}, {}, Decisive, Tr::tr("Board’s unit")},
         {u"low"_s,
          false,
          {},
          list(u"min,eng low,eng min,eu min,lrv,messanfang"_s),
          Quantity,
          Tr::tr("Shown low point")},
         {u"high"_s,
          false,
          {},
          list(u"max,eng high,eng max,eu max,urv,messende"_s),
          Quantity,
          Tr::tr("Shown high point")},
         {u"unit"_s, false, {}, list(u"units,eu,eng unit,uom,einheit,unité"_s), Decisive, Tr::tr("Unit")}},
        isChannelOrAddress,
        isAnotherScaling};
}

Result<SignalChanges> ioListChanges(const Workspace &workspace, Table &table)
{
    return IoListReader(workspace, table).run();
}

QList<QStringList> ioListRows(const Workspace &workspace)
{
    QList<QStringList> rows{
        u"board,address,channel,tag,label,terminal,raw_low,raw_high,low,high,unit"_s.split(u',')};
    for (const WorkspaceBoard &board : workspace.boards) {
        QString address = board.address.toString();
        const QStringList channels = board.namedChannels();
        for (const QString &channel : channels) {
            const Signal signal = board.channels.value(channel);
            const KnownChannel *known = board.knownChannel(channel);
            const ScalePoints points = signal.pointsWithin(known != nullptr ? known->range : Range());
            QStringList row{board.title(), std::exchange(address, QString()),
                            channel,       signal.tag,
                            signal.label,  signal.terminal};
            for (const double number : {points.rawLow, points.rawHigh, points.low, points.high})
                row.append(signal.points || signal.isScaled() ? shortNumber(number) : QString());
            // Read back as bare numbers, they would be taken for the board's present unit.
            for (qsizetype cell = row.size() - 4;
                 known != nullptr && !signal.fits(known->range.unit) && cell < row.size() - 2; ++cell)
                row[cell] += u' ' + points.rawUnit;
            rows.append(row << signal.unit);
        }
    }
    return rows;
}

} // namespace pinbench
