#include "app/bench/document/fitting_json.h"

#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"
#include "protocols/i2c/chips/chip_library.h"

#include <QJsonArray>

namespace pinbench {

void insertFitting(QJsonObject &board, const Fitting &fitting)
{
    QJsonArray chips;
    for (const FittedChip &chip : fitting.chips) {
        QJsonObject entry{{u"chip"_s, chip.name()}};
        // So that the file works on a computer that lacks the user's own description.
        if (!isBuiltIn(chip))
            entry.insert(u"description", chip.description);
        chips.append(entry);
    }
    QJsonArray rows;
    for (const MappedChannel &channel : fitting.map) {
        QJsonObject row;
        for (auto cell = channel.cells.begin(); cell != channel.cells.end(); ++cell)
            row.insert(cell.key(), *cell);
        rows.append(row);
    }
    if (!chips.isEmpty())
        board.insert(u"chips", chips);
    if (!rows.isEmpty())
        board.insert(u"map", rows);
}

Result<Fitting> fittingFromJson(const QJsonValue &board)
{
    TRY(objectWith(board, {{u"chips"_s, QJsonValue::Array}, {u"map"_s, QJsonValue::Array}}));
    Fitting fitting;
    const QJsonArray chips = board[u"chips"].toArray();
    for (const auto &each : chips) {
        TRY_LET(entry, objectWith(each, {{u"chip"_s, QJsonValue::String, true}, {u"description"_s}}));
        TRY_LET(chip, chipDescribed(entry.value(u"chip").toString(), entry.value(u"description").toString()));
        TRY(addChip(fitting, chip));
    }
    QList<JsonField> fields;
    const QStringList columns = mapColumns();
    for (const QString &column : columns)
        fields.append({column});
    const QJsonArray rows = board[u"map"].toArray();
    for (const auto &each : rows) {
        TRY_LET(row, objectWith(each, fields));
        MapCells cells;
        for (const QString &column : columns)
            cells.insert(column, row.value(column).toString());
        TRY(addToMap(fitting.map, cells));
    }
    return fitting;
}

} // namespace pinbench
