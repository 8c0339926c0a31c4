#include "app/bench/addressing/address_list.h"

#include "app/bench/tables/table_reader.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/scanner.h"

namespace pinbench {
namespace {

Result<QHostAddress> maskInCell(const QString &cell)
{
    // A spreadsheet may have given the prefix length decimals.
    const Result<double> prefix = parseTableNumber(cell);
    return parseMask(prefix ? QString::number(*prefix) : cell);
}

Result<NetworkConfig> networkInRow(const TableRow &row)
{
    const QString address = row[u"address"_s];
    const QString maskCell = row[u"mask"_s];
    if (address.isEmpty())
        return invalid(Tr::tr("The address is missing."));
    TRY_LET(ip, parseIp(address.section(u'/', 0, 0)));
    if (maskCell.isEmpty() && !address.contains(u'/'))
        return invalid(Tr::tr("%1 has no mask. Give one in the column “mask”, or write %1/24.").arg(address));
    TRY_LET(mask, address.contains(u'/') ? parseMask(address.section(u'/', 1)) : maskInCell(maskCell));
    if (!maskCell.isEmpty()) {
        TRY_LET(second, maskInCell(maskCell));
        if (second != mask)
            return invalid(Tr::tr("The mask %1 contradicts the one in %2.").arg(maskCell, address));
    }
    NetworkConfig network{ip, mask};
    if (const QString cell = row[u"gateway"_s]; !cell.isEmpty()) {
        TRY_LET(gateway, parseIp(cell));
        network.gateway = gateway;
    }
    return network;
}

Result<Assignment> assignmentInRow(const TableRow &row)
{
    Assignment assignment;
    if (const QString cell = row[u"mac"_s]; !cell.isEmpty()) {
        Result<Mac> mac = Mac::parse(cell);
        if (!mac && QLocale::c().toDouble(QString(cell).replace(u',', u'.')) > 0)
            mac.error().message +=
                u' ' + Tr::tr("The spreadsheet has probably turned it into a number: write it with colons.");
        TRY(mac);
        if (mac->checkSingle() || row[u"board"_s].isEmpty())
            assignment.mac = *mac;
    }
    if (!assignment.mac) {
        if (row[u"board"_s].isEmpty())
            return invalid(Tr::tr(
                "The row names no board. Give its MAC, or its present address in the column “board”."));
        TRY_LET(address, parseAddress(row[u"board"_s]));
        assignment.direct = address;
        assignment.type = address.type;
    }
    TRY_LET(network, networkInRow(row));
    assignment.settings.network = network;
    if (const QString name = row[u"name"_s].simplified(); !name.isEmpty())
        assignment.settings.name = name;
    return assignment;
}

} // namespace

Result<QList<Assignment>> readAddressList(const QString &path)
{
    const QList<TableColumn> columns{{u"mac"_s, false, {u"mac address"_s}},
                                     {u"board"_s},
                                     {u"address"_s, true, {u"ip"_s, u"ip address"_s}},
                                     {u"mask"_s, false, {u"subnet mask"_s, u"netmask"_s, u"prefix"_s}},
                                     {u"gateway"_s, false, {u"default gateway"_s}},
                                     {u"name"_s}};
    TRY_LET(rows, readTable(path, columns));
    if (rows.isEmpty())
        return badFile(path, 0, Tr::tr("The list has no rows."));
    QList<Assignment> assignments;
    for (const TableRow &row : std::as_const(rows)) {
        Result<Assignment> assignment = assignmentInRow(row);
        if (!assignment)
            return badFile(path, row.line, assignment.error().text());
        assignment->origin = Tr::tr("%1, line %2").arg(path, QString::number(row.line));
        assignments.append(*assignment);
    }
    TRY(checkAssignments(assignments));
    return assignments;
}

QList<QStringList> foundTable(const QList<FoundBoard> &boards)
{
    QList<QStringList> rows{{u"model"_s, u"name"_s, u"mac"_s, u"address"_s, u"mask"_s, u"gateway"_s,
                             u"firmware"_s, u"adapter"_s, u"remarks"_s, u"board"_s}};
    for (const FoundBoard &board : boards) {
        const Identity &identity = board.identity;
        const NetworkConfig &network = board.settings.network;
        const QStringList remarks = remarksOn(board, boards);
        rows.append({identity.model, board.settings.name.value_or(QString()),
                     identity.mac ? identity.mac->toString() : QString(), network.ip.toString(),
                     network.mask.toString(), network.hasGateway() ? network.gateway.toString() : QString(),
                     identity.firmware, board.adapter, remarks.join(u", "_s), board.address().toString()});
    }
    return rows;
}

} // namespace pinbench
