#include "app/bench/document/workspace_file.h"
#include "tests/support/edits.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pinbench::test {

class CliWorkspaceTest : public QObject
{
    Q_OBJECT

private:
    struct Cabinet {
        Cabinet()
        {
            skid->terminals().hold("ai0", 5);
            workspace.boards = {{.key = "a",
                                 .address = skid->address(),
                                 .name = "Pump skid",
                                 .ownSettings = {{"adc.reference", 5.0}}},
                                {.key = "b", .address = relays->address(), .name = "Relay box"}};
            putSignal(workspace, 0, "ai0", {.scale = 2.5, .offset = -1.25, .unit = "bar", .tag = "PT101"});
            putSignal(workspace, 0, "io3", {.label = "Untagged"});
            putSignal(workspace, 1, "do0", {.tag = "-K101"});
            putSignal(workspace, 1, "do1", {.tag = "=A1-K3"});
            putSignal(workspace, 1, "ao0", {.scale = 10, .unit = "%", .tag = "FV1"});
            save();
        }

        void save() const { std::ignore = saveWorkspace(path, workspace, std::nullopt).value(); }
        void exchangeSkid()
        {
            const BoardAddress address = skid->address();
            skid.reset();
            skid = simulateAt(address, "mac=02:50:42:00:00:02");
        }

        std::unique_ptr<Simulator> skid = simulate("fmodtcp", "mac=02:50:42:00:00:01");
        std::unique_ptr<Simulator> relays = simulate("roeth");
        Folder folder;
        QString path = folder.filePath("job.pinbench");
        Workspace workspace;
    };

private slots:
    void namesAreTagsOrChannels()
    {
        const Cabinet cabinet;
        const QString &path = cabinet.path;
        const QByteArray before = contentOf(path);
        int heard = 0;
        connect(cabinet.relays.get(), &Simulator::heard, [&heard] { ++heard; });
        QCOMPARE(cli({"get", path, "pt101", "pump skid/AI0", "Pump skid/io3.direction"}).out,
                 "PT101 11.250 bar\nPump skid/ai0 5.000 V\nPump skid/io3.direction input\n");
        QCOMPARE(heard, 0);
        QCOMPARE(cli({"set", path, "--", "-K101=1", "=A1-K3=1", "FV1=25"}).out,
                 "-K101 1\n=A1-K3 1\nFV1 25.000 %\n");
        QCOMPARE(cabinet.relays->driven("ao0"), 2.5);
        VERIFY_EXIT(cli({"set", path, "FV1=5V"}), 0, "");
        QCOMPARE(cabinet.relays->driven("ao0"), 5.0);
        VERIFY_EXIT(cli({"set", path, "Relay box/ao0=75 %"}), 0, "");
        QCOMPARE(cabinet.relays->driven("ao0"), 7.5);
        QCOMPARE(cli({"get", path}).out, "PT101 11.250 bar\nFV1 75.000 %\n-K101 1\n=A1-K3 1\n");
        QCOMPARE(cli({"get", path, "PT101", "--json"}).json()["PT101"]["value"], 11.25);
        QCOMPARE(contentOf(path), before);
    }

    void badNamesAndValuesWriteNothing()
    {
        Cabinet cabinet;
        const QString &path = cabinet.path;
        VERIFY_EXIT(cli({"set", path, "FV1=1", "PT999=1"}), 2, "no signal with the tag “PT999”");
        VERIFY_EXIT(cli({"set", path, "FV1=1", "Pump/io1=1"}), 2, "It has: Pump skid, Relay box");
        VERIFY_EXIT(cli({"set", path, "FV1=1", "Pump skid/io99=1"}), 2, "io99");
        VERIFY_EXIT(cli({"set", path, "Pump skid/io1=1", "FV1=101"}), 2, "0 to 100 %");
        VERIFY_EXIT(cli({"set", path, "FV1=5bar"}), 2, "FV1");
        VERIFY_EXIT(cli({"get", cabinet.folder.filePath("none.pinbench")}), 2, "Cannot read");
        cabinet.workspace.boards.last().locked = true;
        cabinet.save();
        VERIFY_EXIT(cli({"set", path, "Pump skid/io1=1", "FV1=1"}), 2, "locked");
        QCOMPARE(cabinet.skid->writeCount() + cabinet.relays->writeCount(), 0);
    }

    void anotherBoardGetsNoWriteUntilItIsAccepted()
    {
        Cabinet cabinet;
        const QString &path = cabinet.path;
        QCOMPARE(cli({"accept", path, "pump skid"}).out, "Pump skid\tFMod-TCP DB\t02:50:42:00:00:01\tnew\n");
        QVERIFY(!readWorkspace(path)->boards.last().known);
        cabinet.exchangeSkid();
        VERIFY_EXIT(cli({"set", path, "FV1=10", "Pump skid/io1=1"}), 3, "Another board answers at");
        QCOMPARE(cabinet.skid->writeCount() + cabinet.relays->writeCount(), 0);
        const Ran read = cli({"get", path, "PT101", "FV1"});
        VERIFY_EXIT(read, 3, "02:50:42:00:00:02");
        QCOMPARE(read.out, "PT101 -\nFV1 0.000 %\n");

        cabinet.relays.reset();
        const Ran accepted = cli({"accept", path, "--json"});
        VERIFY_EXIT(accepted, 3, "Relay box");
        QCOMPARE(accepted.json()[0]["result"].toString() + accepted.json()[1]["result"].toString(),
                 "replacedfailed");
        VERIFY_EXIT(cli({"set", path, "Pump skid/io1=1"}), 0, "");
        QVERIFY(readWorkspace(path)->signalSet == cabinet.workspace.signalSet);
    }

    void swappedPairIsNotAcceptedUnasked()
    {
        Cabinet cabinet;
        const auto twin = simulate("fmodtcp");
        cabinet.workspace.boards.append({.key = "c", .address = twin->address()});
        cabinet.save();
        VERIFY_EXIT(cli({"accept", cabinet.path}), 0, "");
        cabinet.workspace = readWorkspace(cabinet.path).value();
        std::swap(cabinet.workspace.boards.first().address, cabinet.workspace.boards.last().address);
        cabinet.save();
        VERIFY_EXIT(cli({"accept", cabinet.path}), 2, "only swapped addresses");
        QVERIFY(readWorkspace(cabinet.path) == cabinet.workspace);
        VERIFY_EXIT(cli({"accept", cabinet.path, "--yes"}), 0, "");
        VERIFY_EXIT(cli({"get", cabinet.path, "PT101",
                         cabinet.workspace.boards.last().known->network.name.value() + "/io1"}),
                    0, "");
    }

    void aStoredPlanRunsByItsNameOnOnlyItsBoards()
    {
        Cabinet cabinet;
        const QString &path = cabinet.path;
        const auto row = [](const QString &cells) { return cells.split(';'); };
        cabinet.workspace.plans = {
            {"one", "Heater", "b", {row("set;-K101;1;;;;"), row(";;;;;;"), row("expect;do0;1;;;;")}},
            {"two", "Lost", "gone", {row("set;do0;1;;;;")}},
            {"three", "Typo", "b", {row("set;-K101;1;;;;"), row("sett;do1;1;;;;")}}};
        cabinet.save();
        VERIFY_EXIT(cli({"check", path, "--plan", "Pumps"}), 2, "It has: Heater, Lost, Typo");
        VERIFY_EXIT(cli({"check", path, "--plan", "Lost"}), 2, "has been removed");
        VERIFY_EXIT(cli({"check", path, "--plan", "Typo"}), 2, "Row 2: “sett” is not an action");
        VERIFY_EXIT(cli({"check", path}), 2, "An argument is missing");
        VERIFY_EXIT(cli({"check", path, "plan.csv", "--plan", "Heater"}), 2, "too many arguments");
        VERIFY_EXIT(cli({"check", cabinet.relays->address().toString(), "--plan", "Heater"}), 2,
                    "give the workspace");
        VERIFY_EXIT(cli({"check", path, "--plan", "Lost", "--plan", "Heater"}), 2, "Give --plan once");
        QCOMPARE(cabinet.relays->writeCount(), 0);

        int heard = 0;
        connect(cabinet.skid.get(), &Simulator::heard, [&heard] { ++heard; });
        VERIFY_EXIT(cli({"check", path, "--plan", "heater"}), 0, "Steps passed: 2 of 2");
        QCOMPARE(heard, 0);
        QCOMPARE(cabinet.relays->driven("do0"), 0.0);
        const auto standing = [&] {
            return cli({"report", path, cabinet.folder.filePath("r.json"), "--json"})
                .json()["plans"][0]["verdict"]
                .toString();
        };
        QCOMPARE(standing(), "pass");
        cabinet.workspace = readWorkspace(path).value();
        cabinet.workspace.plans.first().rows.last()[2] = "0";
        cabinet.save();
        QCOMPARE(standing(), "out-of-date");
    }

    void whatHasNoChannelOrAddressIsNamedAndNeverGuessed()
    {
        Cabinet cabinet;
        const QString &path = cabinet.path;
        const Ran imported =
            cli({"signals", path, "import",
                 cabinet.folder.write("l.csv", "board,channel,tag\nRack,p0.0,Y1\nRelay box,,K9\n")});
        VERIFY_EXIT(imported, 0, "Rack was added, and has no address yet");
        QCOMPARE(imported.out, "Rack/p0.0\tY1\tnew\nRelay box/-\tK9\tnew\n");
        VERIFY_EXIT(cli({"set", path, "FV1=1", "Y1=1"}), 2, "Rack has no address yet");
        VERIFY_EXIT(cli({"set", path, "FV1=1", "K9=1"}), 2, "K9 has no channel yet");
        VERIFY_EXIT(cli({"check", path, cabinet.folder.write("p.csv", "action,target,value\nset,K9,1\n")}), 2,
                    "K9 has no channel yet");
        VERIFY_EXIT(cli({"accept", path, "Rack"}), 2, "Rack has no address yet");
        QCOMPARE(cabinet.relays->writeCount(), 0);
        VERIFY_EXIT(cli({"get", path}), 0, "Y1 is left out");
        VERIFY_EXIT(cli({"accept", path}), 0, "");
        QCOMPARE(cli({"report", path, cabinet.folder.filePath("r.html")}).out, "incomplete\n");
    }

    void anImportSaysWhatItReplacesAndLeavesAnUnchangedFileAlone()
    {
        const Folder folder;
        const QByteArray old = contentOf(FORMAT_FOLDER "/workspace-2-checkout.pinbench");
        const QString path = folder.write("old.pinbench", old);
        const auto import = [&](const QByteArray &rows) {
            return cli({"signals", path, "import", folder.write("l.csv", "board,channel,tag\n" + rows)});
        };
        QCOMPARE(import("Relays,do0,-K101").out, "Relays/do0\t-K101\tsame\n");
        QCOMPARE(contentOf(path), old);
        VERIFY_EXIT(import("Relays,do1,-H2"), 0, "-H2 (was -H1, which had FAILED)");
        QCOMPARE(import("Relays,do9,-H2").out, "Relays/do9\t-H2\tchanged\n");
    }

    void acceptDoesNotSaveOverAChangeMadeMeanwhile()
    {
        Cabinet cabinet;
        cabinet.workspace.boards.first().name = "Renamed";
        connect(cabinet.skid.get(), &Simulator::heard, [&cabinet] { cabinet.save(); });
        VERIFY_EXIT(cli({"accept", cabinet.path}), 3, "Another program has changed");
        QVERIFY(readWorkspace(cabinet.path) == cabinet.workspace);
    }
};

PINBENCH_TEST(CliWorkspaceTest)

} // namespace pinbench::test

#include "cli_workspace_test.moc"
