#include "app/bench/addressing/address_list.h"
#include "protocols/base/bytes.h"
#include "protocols/base/table_writer.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/plan_rules.h"
#include "tests/fuzz/targets.h"

namespace pinbench::fuzz {
namespace {

QStringList listCells(const Assignment &each)
{
    const NetworkConfig &network = each.settings.network;
    return {each.mac ? each.mac->toString() : QString(), each.direct ? each.direct->toString() : QString(),
            network.toString(), network.gateway.toString(), each.settings.name.value_or(QString())};
}

/// As if the board had answered. One that is named by its MAC is an ETH32 at 192.0.2.(the MAC's last byte).
AddressStep stepForFoundBoard(const Assignment &asked)
{
    static const BoardType *const eth32Type = parseAddress("eth32://192.0.2.1").value().type;
    const QHostAddress ip =
        asked.mac ? QHostAddress(0xC0000200 | byteAt(asked.mac->bytes(), 5)) : asked.direct->ip();
    return {.asked = asked,
            .board = {.type = asked.mac ? eth32Type : asked.type,
                      .identity = {.mac = asked.mac},
                      .settings = {.network = {.ip = ip}}},
            .found = true};
}

/// Plays the plan through: no board may be sent to an address that another still has.
void checkOrder(const QList<Assignment> &assignments)
{
    AddressPlan plan;
    QList<FoundBoard> boards;
    for (const Assignment &asked : assignments) {
        plan.steps.append(stepForFoundBoard(asked));
        boards.append(plan.steps.constLast().board);
    }
    if (!accepted(completePlan(plan, boards, {})))
        return;
    REQUIRE(plan.order.size() == boards.size());
    QList<bool> moved(boards.size(), false);
    for (const qsizetype index : std::as_const(plan.order)) {
        REQUIRE(!std::exchange(moved[index], true));
        const QHostAddress &target = assignments.at(index).settings.network.ip;
        for (qsizetype other = 0; other < boards.size(); ++other) {
            REQUIRE(other == index || !boards.at(other).isSameBoard(boards.at(index)));
            REQUIRE(moved.at(other) || boards.at(other).ip() != target);
        }
    }
}

} // namespace

bool addressLists(QByteArrayView input)
{
    const QString path = fileWith(input);
    const Result<QList<Assignment>> list = readAddressList(path);
    if (!accepted(list, path))
        return false;
    QList<QStringList> written{{"mac", "board", "address", "gateway", "name"}};
    for (const Assignment &each : *list) {
        REQUIRE(each.mac.has_value() != each.direct.has_value() && each.settings.network.check());
        written.append(listCells(each));
    }
    const Result<QList<Assignment>> again = readAddressList(fileWith(csvFile(written)));
    REQUIRE(again && std::ranges::equal(*again, *list, {}, listCells, listCells));
    checkOrder(*list);
    return true;
}

} // namespace pinbench::fuzz
