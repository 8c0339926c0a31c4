#include "app/bench/addressing/address_history.h"
#include "app/bench/addressing/address_list.h"
#include "app/bench/document/workspace_file.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/plan_rules.h"

#include <cstdio>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

// The helper of the script beside it: the readers that pinbench-cli does not reach, and the measuring.

namespace pinbench {
namespace {

/// Runs a program, and adds a last line with its CPU seconds and its peak resident memory in KiB.
int measure(char **command)
{
    const pid_t child = fork();
    if (child == 0) {
        execv(command[0], command);
        std::perror(command[0]);
        _exit(127);
    }
    int status = 0;
    rusage usage{};
    if (child < 0 || wait4(child, &status, 0, &usage) != child)
        return 1;
    const auto seconds = [](const timeval &time) { return time.tv_sec + time.tv_usec / 1e6; };
    std::printf("\n%f %ld\n", seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss);
    return 0;
}

/// Plans a list as if each of its boards had answered, from the address that the end of its MAC spells.
Result<qsizetype> planList(const QString &path)
{
    TRY_LET(list, readAddressList(path));
    TRY_LET(eth32, parseAddress("eth32://192.0.2.1"));
    AddressPlan plan;
    QList<FoundBoard> known;
    QList<QHostAddress> alive;
    for (const Assignment &asked : std::as_const(list)) {
        const QHostAddress ip = ipFromBytes(asked.mac.value().bytes().last(4));
        known.append(
            {.type = eth32.type, .identity = {.mac = asked.mac}, .settings = {.network = {.ip = ip}}});
        alive.append(ip);
        plan.steps.append({.asked = asked});
        chooseRoute(plan.steps.last(), &known.constLast(), {.adapters = {{.name = "eth0"}}}, boardTypes());
    }
    TRY(completePlan(plan, known, alive));
    return plan.order.size();
}

Result<qsizetype> countEntries(const QString &kind, const QString &path)
{
    if (kind == "order")
        return planList(path);
    if (kind == "history")
        return readAddressHistory(path).map([](const QList<QStringList> &rows) { return rows.size(); });
    if (kind == "workspace")
        return readWorkspace(path).map([](const Workspace &workspace) { return workspace.boards.size(); });
    return invalid("Usage: pinbench-scaling order|history|workspace FILE, or measure PROGRAM [ARGUMENT...]");
}

} // namespace
} // namespace pinbench

int main(int argc, char **argv)
{
    if (argc > 2 && qstrcmp(argv[1], "measure") == 0)
        return pinbench::measure(argv + 2);
    const auto count = argc == 3 ? pinbench::countEntries(argv[1], argv[2]) : pinbench::countEntries({}, {});
    std::puts(qPrintable(count ? QString("entries: %1").arg(*count) : count.error().text()));
    return count ? 0 : 2;
}
