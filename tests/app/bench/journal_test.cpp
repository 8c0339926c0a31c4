#include "app/bench/live/journal_entry.h"
#include "protocols/base/disk.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/rig.h"
#include "tests/support/system.h"
#include "tests/support/testing.h"

#include <QDir>

namespace pinbench::test {

class JournalTest : public QObject
{
    Q_OBJECT

private:
    [[nodiscard]] QString plan(const QByteArray &rows) const
    {
        return m_folder.write("plan.csv", "action,target,value\n" + rows + '\n');
    }

    /// Starts a check that has switched do0 on, and waits.
    void begin(CliProcess &check, const Simulator &board) const
    {
        check.run({"check", board.address().toString(), plan("set,do0,1\nwait,,600000")});
        EVENTUALLY_OR_ABORT(board.driven("do0") == 1.0);
    }

    void crashOn(const Simulator &board) const
    {
        CliProcess check;
        begin(check, board);
        if (!readLeftovers().isEmpty())
            qFatal("A running check counts as a leftover.");
        check.kill();
        EVENTUALLY_OR_ABORT(check.state() == QProcess::NotRunning);
    }

    Folder m_folder;

private slots:
    void init() { QVERIFY(QDir(userDataPath("journal")).removeRecursively()); }

    void aTerminalThatClosesLeavesNothingOn()
    {
        const auto board = simulate("roeth");
        CliProcess check;
        begin(check, *board);
        board->faults().delay = 100ms;
        check.closeTerminal();
        EVENTUALLY(check.state() == QProcess::NotRunning);
        QCOMPARE(check.exitStatus(), QProcess::NormalExit);
        QCOMPARE(board->driven("do0"), 0.0);
        QVERIFY(readLeftovers().isEmpty());
    }

    void whatACrashLeavesIsToldUntilItIsRestored()
    {
        const auto board = simulate("roeth");
        const QString at = board->address().toString();
        crashOn(*board);
        VERIFY_EXIT(cli({"get", at, "di1"}), 0, "restore");
        QCOMPARE(board->driven("do0"), 1.0);
        const Ran other = cli({"check", at, plan("set,do1,1")});
        VERIFY_CONTAINS(other.err, "do0");
        QCOMPARE(board->driven("do0"), 1.0);

        const Ran restored = cli({"restore", at});
        VERIFY_EXIT(restored, 0, "");
        VERIFY_CONTAINS(restored.out, "restored");
        QCOMPARE(board->driven("do0"), 0.0);
        QCOMPARE(cli({"get", at, "di1"}).err, "");
    }

    void aNewCheckDoesNotTakeTheLeftoverForTheOriginal()
    {
        const auto board = simulate("roeth");
        crashOn(*board);
        VERIFY_EXIT(cli({"check", board->address().toString(), plan("set,do0,1")}), 0, "Passed");
        QCOMPARE(board->driven("do0"), 0.0);
        QVERIFY(readLeftovers().isEmpty());
    }

    void anotherBoardIsNotRestored()
    {
        auto board = simulate("roeth");
        const BoardAddress address = board->address();
        crashOn(*board);
        board.reset();
        board = simulateAt(address, "mac=02:50:42:00:00:02");
        VERIFY_EXIT(cli({"restore", address.toString()}), 3, "Another board");
        QCOMPARE(board->writeCount(), 0);
        QCOMPARE(readLeftovers().size(), 1);
        VERIFY_CONTAINS(cli({"restore", address.toString(), "--dismiss"}).out, "dismissed");
        QVERIFY(readLeftovers().isEmpty());
    }

    void setIsMeantToLast()
    {
        const auto board = simulate("roeth");
        VERIFY_EXIT(cli({"set", board->address().toString(), "do0=1"}), 0, "");
        QVERIFY(readLeftovers().isEmpty());
    }
};

PINBENCH_TEST(JournalTest)

} // namespace pinbench::test

#include "journal_test.moc"
