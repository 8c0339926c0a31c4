#include "app/bench/addressing/address_history.h"
#include "app/bench/check/plan_file.h"
#include "app/bench/document/workspace_json.h"
#include "app/bench/files/table_reader.h"
#include "app/bench/import/io_list.h"
#include "app/bench/recording/recording_reader.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text_file.h"
#include "tests/fuzz/targets.h"
#include "tests/fuzz/zip_file.h"

#include <QFile>

#include <cmath>

namespace pinbench::fuzz {
namespace {

void checkDecoding(QByteArrayView input)
{
    const QString text = decodeText(input);
    REQUIRE(text.size() <= input.size() && !text.contains('\r') && !text.endsWith('\n'));
    if (text.isValidUtf16())
        REQUIRE(decodeText("\xEF\xBB\xBF" + text.toUtf8()) == text);
}

} // namespace

/// The table reader, through the address history, which takes any cells.
bool tables(QByteArrayView input)
{
    checkDecoding(input);
    const QString path = fileWith(input);
    const Result<QList<QStringList>> rows = readAddressHistory(path);
    if (!accepted(rows, path))
        return false;
    QList<QStringList> written{addressHistoryColumns()};
    for (const QStringList &row : *rows) {
        REQUIRE(!row.join(QString()).isEmpty());
        for (const QString &cell : row) {
            REQUIRE(cell == cell.trimmed());
            const Result<double> number =
                parseNumber(Range{.maximum = 10, .decimals = 3, .unit = "V"}, cell, {});
            REQUIRE(!accepted(number) || std::isfinite(*number));
        }
        written.insert(1, row);
    }
    const Result<QList<QStringList>> again = readAddressHistory(fileWith(csvFile(written)));
    REQUIRE(again && *again == *rows);
    return true;
}

bool plans(QByteArrayView input)
{
    const QString path = fileWith(input);
    const Result<QList<PlanStep>> steps = readPlan(path);
    if (!accepted(steps, path))
        return false;
    QList<QStringList> rows;
    for (const PlanStep &step : *steps) {
        REQUIRE(step.origin.startsWith(path));
        // As the window takes it in, and saves it.
        if (!stepOfRow(rows.emplaceBack(planRowOf(step))))
            return true;
    }
    const QString saved = path + ".csv";
    REQUIRE(writePlan(saved, rows).has_value());
    const Result<QList<PlanStep>> again = readPlan(saved);
    QFile::remove(saved);
    REQUIRE(again && std::ranges::equal(*again, *steps, {}, &PlanStep::action, &PlanStep::action));
    return true;
}

bool ioLists(QByteArrayView input)
{
    const auto imported = [](const QByteArray &bytes) -> Result<Workspace> {
        TRY_LET(table, readTable(fileWith(bytes), ioListKind()));
        Workspace workspace;
        TRY(importIoList(workspace, table));
        return workspace;
    };
    const Result<Workspace> workspace = imported(input.toByteArray());
    if (!accepted(workspace, fileWith(input.toByteArray())))
        return false;
    // What a list has made can be saved, and opens again.
    REQUIRE(workspaceFromJson(workspaceToJson(*workspace)).has_value());
    return true;
}

bool recordings(QByteArrayView input)
{
    const QString path = fileWith(input.toByteArray());
    const Result<std::shared_ptr<const RecordedHistory>> history = readRecording(path);
    if (!accepted(history, path))
        return false;
    for (const RecordedHistory::Column &column : (*history)->columns) {
        double last = 0;
        (*history)->seriesOf(column).forEach(-1, 1e300, [&](double time, double /*value*/) {
            REQUIRE(std::exchange(last, time) <= time && time <= (*history)->duration);
        });
    }
    return true;
}

/// An archive as it is, and anything else as the XML inside one, which its checksums would keep a fuzzer
/// from.
bool workbooks(QByteArrayView input)
{
    const QByteArray bytes = input.toByteArray();
    const QByteArrayList files =
        bytes.startsWith("PK")
            ? QByteArrayList{bytes}
            : QByteArrayList{xlsxOf(bytes, "<si><t>value</t></si>" + bytes, bytes), odsOf(bytes)};
    bool any = false;
    for (const QByteArray &file : files) {
        const QString path = fileWith(file);
        const Result<Table> table = readTable(path, planKind());
        if (!accepted(table, path))
            continue;
        any = true;
        qsizetype line = 0;
        for (const TableRow &row : table->rows) {
            REQUIRE(std::exchange(line, row.line) < row.line);
            for (const QString &cell : row.cells)
                REQUIRE(!cell.isEmpty() && cell == cell.trimmed());
        }
    }
    return any;
}

} // namespace pinbench::fuzz
