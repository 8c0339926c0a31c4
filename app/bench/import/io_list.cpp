#include "app/bench/import/io_list.h"

#include "app/bench/document/board_edits.h"
#include "app/bench/document/scaling_text.h"
#include "app/bench/import/listed_signals.h"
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
    IoListReader(Workspace &workspace, Table &table) : m_workspace(workspace), m_table(table) {}

    Result<ImportedList> run()
    {
        // The addresses first, because any of a board's rows may have it.
        for (const auto step : {&IoListReader::takeAddress, &IoListReader::readRow}) {
            for (const TableRow &row : std::as_const(m_table.rows)) {
                if (const Result<void> taken = (this->*step)(row); !taken)
                    return badFile(m_table.path, row.line, taken.error().text());
            }
        }
        if (m_listed.isEmpty() && m_imported.newBoards.isEmpty())
            return badFile(m_table.path, 0, Tr::tr("The list names no signal."));

        matchListedSignals(m_workspace.signalSet, m_listed);
        for (qsizetype index = 0; index < m_listed.size(); ++index) {
            if (const Result<void> taken = takeSignal(*m_listedRows.at(index), m_listed.at(index)); !taken)
                return badFile(m_table.path, m_listedRows.at(index)->line, taken.error().text());
        }
        // All leave their channels first, so that none pushes another off its own.
        for (const ImportedSignal &row : std::as_const(m_imported.rows)) {
            m_workspace.signalSet.remove(row.before.id);
            m_workspace.signalSet.remove(row.replaced.id);
        }
        for (const ImportedSignal &row : std::as_const(m_imported.rows))
            m_workspace.signalSet.put(row.after);
        addNotices();
        return m_imported;
    }

private:
    void addNotices()
    {
        QSet<SignalId> failed;
        for (const SignalResult &result : std::as_const(m_workspace.results.ofSignals)) {
            if (result.verdict == SignalVerdict::Failed)
                failed.insert(result.id);
        }
        QStringList lacking;
        QStringList asBuilt;
        QStringList waiting;
        QStringList replacing;
        for (const ImportedSignal &row : std::as_const(m_imported.rows)) {
            const PlacedSignal &placed = row.after;
            const QString name = excerpt(resultName(placed.signal));
            if (!row.replaced.id.isNull())
                replacing.append((failed.contains(row.replaced.id) ? Tr::tr("%1 (was %2, which had FAILED)")
                                                                   : Tr::tr("%1 (was %2)"))
                                     .arg(name, excerpt(resultName(row.replaced.signal))));
            if (!placed.hasChannel())
                waiting.append(name);
            else if (placed.differsFromList())
                asBuilt.append(name + u' ' + m_workspace.channelText(placed));
            if (placed.hasChannel() && m_workspace.board(placed.place.boardKey)->lacks(placed.place.channel))
                lacking.append(m_workspace.placeText({placed.place.boardKey, excerpt(placed.place.channel)}));
        }
        const auto add = [this](const QString &sentence, const QStringList &names) {
            constexpr qsizetype mostNames = 30;
            if (!names.isEmpty())
                m_table.notices.append(m_table.path + u": "_s + sentence.arg(firstFew(names, mostNames)));
        };
        add(Tr::tr("These lines have neither a tag nor a label, and are passed over: %1."), m_spareLines);
        add(Tr::tr("Their boards do not have these channels. They are kept, and marked: %1."), lacking);
        add(Tr::tr("These are new signals in the place of others, and have not been tried: %1."), replacing);
        add(Tr::tr("These keep the channel on which they were built: %1."), asBuilt);
        add(Tr::tr("These have no channel yet, because the list gives none or that one is taken: %1."),
            waiting);
    }

    /// Null if the workspace has no board of that name.
    [[nodiscard]] Result<const WorkspaceBoard *> boardNamed(const QString &name,
                                                            const std::optional<BoardAddress> &address) const
    {
        QList<const WorkspaceBoard *> matches;
        for (const WorkspaceBoard &board : std::as_const(m_workspace.boards)) {
            if (board.title().compare(name, Qt::CaseInsensitive) == 0)
                matches.append(&board);
        }
        if (matches.size() <= 1)
            return matches.value(0);
        matches.removeIf([&address](const WorkspaceBoard *board) { return board->address != address; });
        if (matches.size() != 1)
            return invalid(
                Tr::tr("“%1” fits more than one board of the workspace. Give each a name of its own.")
                    .arg(name));
        return matches.constFirst();
    }

    /// Returns its key.
    Result<QString> addListedBoard(const QString &name, const std::optional<BoardAddress> &address)
    {
        const auto there = std::ranges::find(m_workspace.boards, address, &WorkspaceBoard::address);
        if (address && there != m_workspace.boards.end()) {
            if (!there->name.isEmpty())
                return invalid(Tr::tr("%1 is the address of “%2”, so it cannot be that of “%3” too.")
                                   .arg(address->toString(), there->name, name));
            there->name = name;
            return there->key;
        }
        if (m_imported.newBoards.size() == mostListedBoards)
            return invalid(Tr::tr("A list can add at most %1 boards.").arg(mostListedBoards));
        m_workspace.boards.append({.key = newId(), .address = address, .name = name});
        return m_imported.newBoards.emplaceBack(m_workspace.boards.constLast()).key;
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
        TRY_LET(key, named != nullptr ? named->key : addListedBoard(name, address));
        m_boardKeys.insert(name.toLower(), key);
        if (!m_workspace.board(key)->address) {
            TRY(giveAddress(m_workspace, key, address));
            m_imported.newBoards.append(*m_workspace.board(key));
        }
        const BoardAddress present = *m_workspace.board(key)->address;
        if (present.type != address.type)
            return invalid(Tr::tr("In the workspace “%1” is a %2, and in the list a %3.")
                               .arg(name, present.type->name, address.type->name));
        if (present != address)
            m_table.notices.append(
                Tr::tr("%1: “%2” stays at %3. An import does not move a board to %4.")
                    .arg(m_table.origin(row), name, present.hostAndPort(), address.hostAndPort()));
        return {};
    }

    /// Empty for a row that names no board.
    Result<QString> boardKeyOf(const TableRow &row)
    {
        const QString name = row[u"board"_s].simplified();
        if (name.isEmpty() || m_boardKeys.contains(name.toLower()))
            return m_boardKeys.value(name.toLower());
        TRY_LET(named, boardNamed(name, std::nullopt));
        TRY_LET(key, named != nullptr ? named->key : addListedBoard(name, std::nullopt));
        return *m_boardKeys.insert(name.toLower(), key);
    }

    Result<void> readRow(const TableRow &row)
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
        TRY_LET(key, boardKeyOf(row));
        if (key.isEmpty() && !channel.isEmpty())
            return invalid(Tr::tr("The row names no board. Fill its name in on every row."));
        const auto cell = [&row](const QString &column) {
            return row.columns.contains(column) ? std::optional(row.given(column).simplified())
                                                : std::nullopt;
        };
        const ListedSignal listed{{key, channel}, cell(u"tag"_s), cell(u"label"_s)};
        if (channel.isEmpty() && (row.given(u"tag"_s) + row.given(u"label"_s)).isEmpty())
            return invalid(Tr::tr("The row names no channel, such as io3 or ai0."));
        if (const qsizetype earlier = std::exchange(m_lines[listed.listed], row.line);
            earlier != 0 && !channel.isEmpty())
            return invalid(
                Tr::tr("%1/%2 is in line %3 too.").arg(row[u"board"_s], excerpt(channel)).arg(earlier));
        if (const QString tag = listed.tag.value_or(QString()); !tag.isEmpty()) {
            if (const qsizetype earlier = std::exchange(m_tagLines[tag.toLower()], row.line); earlier != 0)
                return invalid(Tr::tr("The tag “%1” is in line %2 too.").arg(excerpt(tag)).arg(earlier));
        }
        m_listed.append(listed);
        m_listedRows.append(&row);
        return {};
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

    Result<void> takeSignal(const TableRow &row, const ListedSignal &listed)
    {
        const bool isNew = listed.before.id.isNull();
        // What the list has no column for stays, also where the channel gets another signal.
        PlacedSignal after{isNew ? SignalId{newId()} : listed.before.id, listed.place,
                           isNew ? listed.replaced.signal : listed.before.signal, listed.listed};
        after.signal.tag = listed.tag.value_or(after.signal.tag);
        after.signal.label = listed.label.value_or(after.signal.label);
        if (row.columns.contains(u"terminal"_s))
            after.signal.terminal = row.given(u"terminal"_s).simplified();
        const WorkspaceBoard *board = m_workspace.board(after.place.boardKey);
        const KnownChannel *known = board != nullptr ? board->knownChannel(after.place.channel) : nullptr;
        TRY(takeScaling(row, known != nullptr ? known->range : Range(), after.signal));
        if (known != nullptr && known->kind == ChannelKind::Pin && after.signal.isScaled())
            return invalid(
                Tr::tr("%1 is a pin, which is 0 or 1 and takes no scaling.").arg(after.place.channel));
        m_imported.rows.append({listed.before, listed.replaced, after});
        return {};
    }

    Workspace &m_workspace;
    Table &m_table;
    ImportedList m_imported;
    QList<ListedSignal> m_listed;
    QList<const TableRow *> m_listedRows; ///< One for each of m_listed.
    /// By the list's name for the board, in lower case.
    QHash<QString, QString> m_boardKeys;
    QHash<QString, BoardAddress> m_addresses;
    QHash<ChannelId, qsizetype> m_lines;
    QHash<QString, qsizetype> m_tagLines;
    QStringList m_spareLines;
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

Result<ImportedList> importIoList(Workspace &workspace, Table &table)
{
    return IoListReader(workspace, table).run();
}

QList<QStringList> ioListRows(const Workspace &workspace)
{
    QList<QStringList> rows{
        u"board,address,channel,tag,label,terminal,raw_low,raw_high,low,high,unit"_s.split(u',')};
    // The last stands for the signals that have no board.
    const QList<WorkspaceBoard> boards = workspace.boards + QList{WorkspaceBoard()};
    for (const WorkspaceBoard &board : boards) {
        QString address = board.address ? board.address->toString() : QString();
        const QList<PlacedSignal> own = workspace.signalsOf(board);
        for (const PlacedSignal &placed : own) {
            const Signal &signal = placed.signal;
            const QString &channel = placed.place.channel;
            const KnownChannel *known = board.knownChannel(channel);
            const ScalePoints points = signal.pointsWithin(known != nullptr ? known->range : Range());
            QStringList row{board.title(),
                            std::exchange(address, QString()),
                            channel.isEmpty() ? u"-"_s : channel,
                            signal.tag,
                            signal.label,
                            signal.terminal};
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
