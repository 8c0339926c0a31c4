#include "app/bench/addressing/address_list.h"

#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/scanner.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

/// Where a point groups thousands, a spreadsheet takes 192.168.001.040 for a number.
Result<QString> withPointsBack(const QString &cell)
{
    static const QRegularExpression twelve(uR"(^(\d{3})[ ,']?(\d{3})[ ,']?(\d{3})[ ,']?(\d{3})\z)"_s);
    if (const QRegularExpressionMatch match = twelve.match(cell.simplified()); match.hasMatch())
        return match.capturedTexts().sliced(1).join(u'.');
    const std::optional<Quantity> number = cell.count(u'.') == 3 ? std::nullopt : splitQuantity(cell);
    if (number && number->unit.isEmpty() && number->number() > 1e6)
        return invalid(
            Tr::tr(
                "The spreadsheet has turned an address into the number “%1”. Format the column as text, and type it again.")
                .arg(cell));
    return cell;
}

Result<QHostAddress> ipInCell(const QString &cell)
{
    return withPointsBack(cell).and_then(parseIp);
}

Result<QHostAddress> maskInCell(const QString &cell)
{
    TRY_LET(text, withPointsBack(cell));
    // A spreadsheet may have given the prefix length decimals.
    const std::optional<Quantity> prefix = text.count(u'.') > 1 ? std::nullopt : splitQuantity(text);
    const bool isPrefix = prefix && prefix->unit.isEmpty();
    return parseMask(
        isPrefix ? QString::number(std::min(prefix->withComma.value_or(prefix->number()), prefix->number()))
                 : text);
}

bool isAddressOfAnyKind(const QString &cell)
{
    static const QRegularExpression address(
        uR"(^(?:\d+\.\d+\.\d[\d./]*|(?:[0-9a-f]{2,6}[:.-]){2,}[0-9a-f]+|[0-9a-f]{6}.?[0-9a-f]{6}|\S+://\S+)\z)"_s,
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longest = 300;
    return cell.size() < longest && address.match(cell).hasMatch();
}

bool isAnotherAddress(const QStringList &words, const QString &cell)
{
    static const QRegularExpression word(u"^ip|ad+res|mas[kq]|gateway|passerelle|^neu|^new|^nouv"_s);
    return !words.filter(word).isEmpty() && ipInCell(cell.section(u'/', 0, 0));
}

QString gatewayInRemark(const QString &remark)
{
    static const QRegularExpression gateway(uR"((?:gateway|passerelle|\bgw)\W*\d+\.\d+\.\d+\.\d)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    return remark.contains(gateway) ? u"gateway"_s : QString();
}

Result<NetworkConfig> networkInRow(const TableRow &row)
{
    const QString address = row[u"address"_s];
    const QString maskCell = row.given(u"mask"_s);
    if (address.isEmpty())
        return invalid(Tr::tr("The address is missing."));
    TRY_LET(ip, ipInCell(address.section(u'/', 0, 0)));
    if (maskCell.isEmpty() && !address.contains(u'/'))
        return invalid(Tr::tr("%1 has no mask. Give one in the column “mask”, or write %1/24.").arg(address));
    TRY_LET(mask, address.contains(u'/') ? parseMask(address.section(u'/', 1)) : maskInCell(maskCell));
    if (!maskCell.isEmpty()) {
        TRY_LET(second, maskInCell(maskCell));
        if (second != mask)
            return invalid(Tr::tr("The mask %1 contradicts the one in %2.").arg(maskCell, address));
    }
    NetworkConfig network{ip, mask};
    if (const QString cell = row.given(u"gateway"_s); !cell.isEmpty()) {
        TRY_LET(gateway, ipInCell(cell));
        network.gateway = gateway;
    }
    return network;
}

Result<Assignment> assignmentInRow(const TableRow &row, bool needsBoard)
{
    Assignment assignment;
    if (const QString cell = row.given(u"mac"_s); !cell.isEmpty()) {
        Result<Mac> mac = Mac::parse(cell);
        if (!mac && QLocale::c().toDouble(QString(cell).replace(u',', u'.')) > 0)
            mac.error().message +=
                u' ' + Tr::tr("The spreadsheet has probably turned it into a number: write it with colons.");
        TRY(mac);
        if (mac->checkSingle() || row[u"board"_s].isEmpty())
            assignment.mac = *mac;
    }
    if (!assignment.mac && row[u"board"_s].isEmpty() && needsBoard)
        return invalid(
            Tr::tr("The row names no board. Give its MAC, or its present address in the column “board”."));
    // A board that answers no broadcast cannot be called by its MAC, which then only has to fit.
    if (const Result<BoardAddress> address = parseAddress(row[u"board"_s]);
        address && (!assignment.mac || !address->type->discovery)) {
        assignment.direct = *address;
        assignment.type = address->type;
    } else if (!assignment.mac && !row[u"board"_s].isEmpty()) {
        return Failure(address.error());
    }
    TRY_LET(network, networkInRow(row));
    assignment.settings.network = network;
    if (const QString name = row[u"name"_s].simplified(); !name.isEmpty())
        assignment.settings.name = name;
    return assignment;
}

Result<QList<Assignment>> assignmentsIn(const Table &table, bool needBoards)
{
    if (table.rows.isEmpty())
        return badFile(table.path, 0, Tr::tr("The list has no rows."));
    QList<Assignment> assignments;
    for (const TableRow &row : table.rows) {
        Result<Assignment> assignment = assignmentInRow(row, needBoards);
        if (!assignment)
            return badFile(table.path, row.line, assignment.error().text());
        assignment->origin = table.origin(row);
        assignments.append(*assignment);
    }
    TRY(checkAssignments(assignments));
    return assignments;
}

} // namespace

TableKind addressListKind()
{
    using enum TableColumn::Weight;
    const auto list = [](const QString &words) { return words.split(u','); };
    return {
        {{u"mac"_s,
          false,
          {u"mac address"_s},
          list(
              u"mac addr,mac id,mac adresse,adresse mac,hardware address,ethernet address,physical address,hardware adresse,physikalische adresse,adresse physique"_s),
          Decisive,
          Tr::tr("MAC")},
         {u"board"_s, false, {}, {}, Usual, Tr::tr("Board without a MAC")},
         {u"address"_s, true, list(u"ip,ip address"_s),
          list(
              u"ip addr,ipv4,ipv4 address,static ip,target ip,adresse,ip adresse,ipv4 adresse,adresse ip,adresse ipv4"_s),
          Decisive, Tr::tr("New address")},
         {u"mask"_s, false, list(u"subnet mask,netmask,prefix"_s),
          list(
              u"network mask,prefix length,cidr,maske,netzmaske,subnetzmaske,präfix,masque,masque réseau,masque de sous-réseau,masque sous-réseau,préfixe"_s),
          Decisive, Tr::tr("Subnet mask")},
         {u"gateway"_s,
          false,
          {u"default gateway"_s},
          list(
              u"gw,std gw,default gw,gateway address,gateway ip,router,standardgateway,gateway adresse,passerelle,passerelle par défaut,adresse passerelle,routeur"_s),
          Decisive,
          Tr::tr("Gateway")},
         {u"name"_s,
          false,
          {},
          list(
              u"device name,board name,module name,host name,gerätename,modulname,nom,nom du module,nom de l'appareil,nom de la carte,nom d'hôte"_s),
          Usual,
          Tr::tr("Name")}},
        isAddressOfAnyKind,
        isAnotherAddress,
        gatewayInRemark};
}

Result<QList<Assignment>> readAddressList(const QString &path, const Notify &notify)
{
    return readTableAs(path, addressListKind(), addressListFrom, notify);
}

Result<QList<Assignment>> addressListFrom(Table &table)
{
    return assignmentsIn(table, true);
}

Result<QList<Assignment>> openAddressListFrom(Table &table)
{
    return assignmentsIn(table, false);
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
