#include "app/bench/addressing/address_history.h"
#include "app/bench/addressing/address_list.h"
#include "app/bench/check/plan_file.h"
#include "app/bench/document/workspace_file.h"
#include "app/bench/document/workspace_json.h"
#include "app/bench/files/json_file.h"
#include "app/bench/record/checkout_sheet.h"
#include "app/bench/report/cabinet_report.h"
#include "tests/support/edits.h"
#include "tests/support/folder.h"
#include "tests/support/testing.h"

#include <QJsonArray>

namespace pinbench::test {

class FormatsTest : public QObject
{
    Q_OBJECT

private:
    static QString kept(const char *name) { return QString(FORMAT_FOLDER) + '/' + name; }

    /// Without the ids that version 3 has added.
    static QJsonValue withoutIds(const QJsonValue &value)
    {
        if (value.isArray()) {
            QJsonArray array;
            std::ranges::transform(value.toArray(), std::back_inserter(array), withoutIds);
            return array;
        }
        QJsonObject object = value.toObject();
        for (const char *key : {"id", "signal", "plan_id"})
            object.remove(key);
        for (QJsonValueRef each : object)
            each = withoutIds(each);
        return value.isObject() ? object : value;
    }

    static QJsonObject asVersion2(const QJsonObject &workspace)
    {
        QJsonObject object = withoutIds(workspace).toObject();
        object["version"] = 2;
        return object;
    }

    static QString verdicts(const Workspace &workspace)
    {
        QStringList words;
        const CheckoutSheet sheet = CheckoutSheet::of(workspace);
        for (const SheetLine &line : sheet.lines)
            words.append(resultName(line.signal) + ' ' + line.verdictText());
        const QJsonArray plans = cabinetReport(workspace, {}).json.value("plans").toArray();
        for (const auto &plan : plans)
            words.append(plan.toObject()["name"].toString() + ' ' + plan.toObject()["verdict"].toString());
        return words.join(", ");
    }

    Folder m_folder;

private slots:
    void workspaceOfVersion1OpensWhole()
    {
        const Workspace workspace = readWorkspace(kept("workspace-1.pinbench")).value();
        const WorkspaceBoard &board = workspace.boards.first();
        QCOMPARE(board.address->endpoint.port, 7011);
        QCOMPARE(placedOn(workspace, 0, "ai0").signal.apply(2), 3.75);
        QVERIFY(board.locked && board.pollInterval == 50ms && workspace.boards.last().demo);
        // Saved again, it has gained a key for each board, and has lost nothing.
        QJsonObject expected = readJsonObject(kept("workspace-1.pinbench")).value();
        QJsonArray boards = expected["boards"].toArray();
        for (int index = 0; index < boards.size(); ++index) {
            QJsonObject entry = boards[index].toObject();
            entry["key"] = "board" + QString::number(index + 1);
            boards[index] = entry;
        }
        expected["boards"] = boards;
        QCOMPARE(asVersion2(workspaceToJson(workspace)), asVersion2(expected));
    }

    void workspaceOfVersion2OpensWhole()
    {
        const Workspace workspace = readWorkspace(kept("workspace-2.pinbench")).value();
        const WorkspaceBoard &board = workspace.boards.first();
        QCOMPARE(board.known->caption(), "LAN I2C VM, 00:50:c2:30:81:00");
        QCOMPARE(board.known->network.toString(),
                 AddressSettings({{QHostAddress("192.0.2.40"), maskOfPrefix(24), QHostAddress("192.0.2.1")},
                                  false,
                                  "Bus",
                                  5000,
                                  5001})
                     .toString());
        QCOMPARE(placedOn(workspace, workspace.boards.size() - 1, "ai0").signal.tag, "PT101");
        QCOMPARE(asVersion2(workspaceToJson(workspace)),
                 readJsonObject(kept("workspace-2.pinbench")).value());
        const QString twice =
            m_folder.write("twice", contentOf(kept("workspace-2.pinbench")).replace("-K101", "pt101"));
        VERIFY_FAILS(readWorkspace(twice), Invalid, "is given twice");
    }

    void checkoutOfVersion2OpensWholeWithIdsFromItsContent()
    {
        const QString path = kept("workspace-2-checkout.pinbench");
        const Workspace workspace = readWorkspace(path).value();
        QJsonObject written = asVersion2(workspaceToJson(workspace));
        // Version 2 named the scope's signals by their channels.
        ScopeSetup byChannel = workspace.scope;
        const auto channelOf = [&workspace](const SignalRef &ref) {
            return SignalRef{.spare = workspace.signalSet.resolve(ref)->place};
        };
        for (ScopeSetup::Shown &shown : byChannel.traces)
            shown.signal = channelOf(shown.signal);
        byChannel.triggerSignal = channelOf(*byChannel.triggerSignal);
        written["scope"] = scopeToJson(byChannel);
        QCOMPARE(written, readJsonObject(path).value());
        QCOMPARE(
            verdicts(workspace),
            "-K101 Passed, -H1 Failed, -K103 Out of date, -S101 Not tried, Door Skipped, PT101 Passed, TT1 Not tried, EM1 Passed, Heater pass, Lamps fail");
        QCOMPARE(workspace.scope.triggerSignal->id, placedOn(workspace, 0, "ai0").id);
        // The kept file of version 3 began as this one on another computer.
        const Workspace later = readWorkspace(kept("workspace-3.pinbench")).value();
        for (const PlacedSignal &placed : workspace.signalSet.all())
            QCOMPARE(later.signalSet.resolve({placed.id}).value_or(PlacedSignal()).signal, placed.signal);
        QCOMPARE(later.plans.first().id, workspace.plans.first().id);
    }

    void workspaceOfVersion3OpensWhole()
    {
        const Workspace workspace = readWorkspace(kept("workspace-3.pinbench")).value();
        QCOMPARE(workspaceToJson(workspace), readJsonObject(kept("workspace-3.pinbench")).value());
        QCOMPARE(workspace.channelText(placedOn(workspace, 0, "do3")), "do3 (list: do2)");
        QVERIFY(!workspace.boards.last().address && !workspace.signalSet.ofBoard({}).isEmpty());
    }

    void journalOfVersion1OpensWhole()
    {
        QVERIFY(QFile::copy(kept("journal-1.json"), newJournalPath()));
        const JournalEntry entry = readLeftovers().value(0);
        QCOMPARE(entry.address.toString(), "roeth://127.0.1.50");
        QCOMPARE(entry.originals.size(), 3);
        VERIFY_CONTAINS(entry.names(), "-K101 Heater");
        VERIFY_OK(storeJournalEntry(entry));
        QCOMPARE(readJsonObject(entry.path).value(), readJsonObject(kept("journal-1.json")).value());
    }

    void profileOfVersion1OpensWhole()
    {
        const Profile profile = readProfile(kept("profile-1.json")).value();
        QVERIFY(profile.memory == MemoryImage(16, hex("00ff5a")));
        QCOMPARE(profile.outputs["pwm0"].number(), 25);
        QCOMPARE(profileToJson(profile), readJsonObject(kept("profile-1.json")).value());
    }

    void tablesOpenWhole()
    {
        const QList<PlanStep> steps = readPlan(kept("plan.csv")).value();
        QCOMPARE(steps.size(), 5);
        QCOMPARE(steps[0].note, "=not a formula");
        QCOMPARE(steps[2].cells(), QStringList({"expect", "ai0", "2.5", "0.1", "supply, nominal"}));
        QList<QStringList> rows;
        std::ranges::transform(steps, std::back_inserter(rows), planRowOf);
        VERIFY_OK(writePlan(m_folder.filePath("plan.csv"), rows));
        QCOMPARE(contentOf(m_folder.filePath("plan.csv")).mid(3).replace("\r", ""),
                 contentOf(kept("plan.csv")));

        const QList<Assignment> list = readAddressList(kept("addresses.csv")).value();
        QCOMPARE(list[0].settings.toString(), "192.0.2.43/24, gateway 192.0.2.1, name Lift");
        QCOMPARE(list[1].boardName(), "ethdio48://192.0.2.174");
        QVERIFY(QFile::copy(kept("address-history.csv"), addressHistoryPath()));
        QCOMPARE(readAddressHistory()->first().mid(4, 3),
                 QStringList({"105-AB291", "192.168.1.100/24", "192.0.2.43/24, gateway 192.0.2.1"}));
    }

    void badJsonIsRefusedWithItsCause_data()
    {
        QTest::addColumn<bool>("profile");
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("cause");
        const auto add = [](bool profile, const QByteArray &from, const QByteArray &to, const char *cause) {
            QTest::newRow(cause) << profile << from << to << cause;
        };
        add(true, "\"version\": 1", "\"version\": 2", "version 2 of pinbench-profile");
        add(true, "\"version\": 1", "\"version\": 1.5", "whole number");
        add(true, "pinbench-profile", "pinbench-workspace", "not a pinbench-profile file");
        add(true, "\"ETH32\",", "\"ETH32\"", "line 7: The file is damaged");
        add(true, "\"model\"", "\"type\"", "“model” is missing");
        add(true, "00ff5a", "00ff5", "pairs of hexadecimal digits");
        add(true, "16", "-16", "rising order");
        add(true, "\"on\"", "null", "“adc.enabled” must be a number or text");
        add(true, "\"pwm0\"", "\"P0.0\"", "“P0.0” is given twice");
        add(false, "\"ai0\"", R"("AI0": {}, "ai0")", "Board 1: “ai0” is given twice");
        add(false, "\"locked\": true", R"("locked": "yes")", "Board 1: “locked” must be true or false");
        add(false, "Pump skid", "Pump\xA0skid", "line 9: A character is damaged");
        add(false, "eth32:", "profinet:", "Board 2: “profinet://127.0.1.41” is not a board address");
        add(false, "\"poll_ms\": 50", "\"poll_ms\": 0", "poll_ms");
        add(false, "\"scale\": 2.5", "\"scale\": null", "“scale” must be a number");
        add(false, "\"scale\": 2.5", "\"scale\": 0", "cannot be 0");
    }
    void badJsonIsRefusedWithItsCause()
    {
        QFETCH(bool, profile);
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, cause);
        const QString path = m_folder.write(
            "bad", contentOf(kept(profile ? "profile-1.json" : "workspace-1.pinbench")).replace(from, to));
        const QString message = profile ? errorText(readProfile(path)) : errorText(readWorkspace(path));
        VERIFY_CONTAINS(message, cause);
        VERIFY_CONTAINS(message, path);
    }
};

PINBENCH_TEST(FormatsTest)

} // namespace pinbench::test

#include "formats_test.moc"
