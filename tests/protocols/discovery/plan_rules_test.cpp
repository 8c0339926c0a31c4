#include "protocols/boards/registry.h"
#include "protocols/discovery/plan_rules.h"
#include "tests/support/testing.h"

namespace pinbench::test {

class PlanRulesTest : public QObject
{
    Q_OBJECT

private:
    static QHostAddress host(int number) { return QHostAddress(0xC6336400 + number); }

    static FoundBoard boardAt(int number, const Identity &identity, const QString &scheme = "eth32")
    {
        return {.type = parseAddress(scheme + "://board").value().type,
                .identity = identity,
                .settings = {.network = {.ip = host(number)}}};
    }

    /// Each board is to go to the host of the same place in `targets`.
    static Result<AddressPlan> planFor(const QList<FoundBoard> &boards, const QList<int> &targets)
    {
        AddressPlan plan;
        for (qsizetype index = 0; index < targets.size(); ++index) {
            const Assignment asked{.settings = {.network = {host(targets[index]), maskOfPrefix(24)}},
                                   .origin = QString("row %1").arg(index)};
            plan.steps.append({.asked = asked, .board = boards[index], .found = true});
        }
        TRY(completePlan(plan, boards, {}));
        return plan;
    }

private slots:
    void theListsOrderIsKeptWhereNoBoardIsInTheWay()
    {
        QList<FoundBoard> boards;
        for (int number = 1; number <= 5; ++number)
            boards.append(boardAt(number, {.serial = QString::number(number)}));
        QCOMPARE(planFor(boards, {11, 12, 13, 14, 15}).value().order, QList<qsizetype>({0, 1, 2, 3, 4}));
        QCOMPARE(planFor(boards, {2, 3, 4, 5, 6}).value().order, QList<qsizetype>({4, 3, 2, 1, 0}));
        QCOMPARE(planFor(boards, {3, 1, 13, 14, 4}).value().order, QList<qsizetype>({2, 3, 4, 0, 1}));
        VERIFY_FAILS(planFor(boards, {11, 3, 4, 2, 15}), Invalid, "row 1: Boards would swap addresses");
        VERIFY_FAILS(planFor(boards, {11, 5}), Invalid, "row 1: Another board");
    }

    void oneBoardInTwoRowsIsKnownByWhatBothTell()
    {
        const QList<std::optional<Mac>> macs{std::nullopt, Mac(hex("020000000001")),
                                             Mac(hex("020000000002"))};
        QList<FoundBoard> boards{boardAt(1, {}, "roeth")};
        for (const std::optional<Mac> &mac : macs) {
            for (const char *serial : {"", "A", "B"}) {
                for (const int number : {1, 2})
                    boards.append(boardAt(number, {.serial = serial, .mac = mac}));
            }
        }
        for (const FoundBoard &first : std::as_const(boards)) {
            for (const FoundBoard &second : std::as_const(boards)) {
                QCOMPARE(errorText(planFor({first, second}, {11, 12})),
                         first.isSameBoard(second)
                             ? "row 1: This is the same board as in row 0. Nothing was changed."
                             : "(no error)");
            }
        }
    }
};

PINBENCH_TEST(PlanRulesTest)

} // namespace pinbench::test

#include "plan_rules_test.moc"
