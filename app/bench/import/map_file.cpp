#include "app/bench/import/map_file.h"

#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QRegularExpression>

namespace pinbench {

TableKind mapKind()
{
    using enum TableColumn::Weight;
    const auto column = [](const QString &names, TableColumn::Weight weight, const QString &label) {
        const QStringList words = names.split(u',');
        return TableColumn{words.first(), words.first() == u"channel", {}, words.sliced(1), weight, label};
    };
    const auto isData = [](const QString &cell) {
        static const QRegularExpression form(uR"(^(?:\d{1,6}|0x[0-9a-f]{1,4})\z)"_s,
                                             QRegularExpression::CaseInsensitiveOption);
        return cell.size() < 10 && form.match(cell).hasMatch();
    };
    // Each of these would change what a register means.
    const auto isSuspect = [](const QStringList &words, const QString & /*cell*/) {
        static const QRegularExpression word(u"^(?:bit|swap|endian|slave|divisor|mult|gain|fc|function)"_s);
        return !words.filter(word).isEmpty();
    };
    return {{column(u"channel,name,kanal,canal,voie"_s, Decisive, Tr::tr("Channel")),
             column(u"area,table,bereich,zone"_s, Decisive, Tr::tr("Area")),
             column(u"address,adresse"_s, Decisive, Tr::tr("Address, from 0")),
             column(u"reference,referenz,référence"_s, Decisive, Tr::tr("Reference, from 1")),
             column(u"type,data type,typ,datentyp"_s, Decisive, Tr::tr("Type")),
             column(u"order,word order,byte order,reihenfolge,ordre"_s, Decisive, Tr::tr("Word order")),
             column(u"scale,factor,faktor,facteur,échelle"_s, Decisive, Tr::tr("Scale")),
             column(u"offset,décalage"_s, Decisive, Tr::tr("Offset")),
             column(u"unit,einheit,unité"_s, Usual, Tr::tr("Unit")),
             column(u"access,zugriff,accès"_s, Decisive, Tr::tr("Access")),
             column(u"min,minimum"_s, Decisive, Tr::tr("Minimum")),
             column(u"max,maximum"_s, Decisive, Tr::tr("Maximum"))},
            isData,
            isSuspect};
}

Result<RegisterMap> registerMapFrom(Table &table)
{
    if (table.rows.isEmpty())
        return badFile(table.path, 0, Tr::tr("The map has no rows."));
    RegisterMap map;
    for (const TableRow &row : std::as_const(table.rows)) {
        MapCells cells;
        for (const QString &column : row.columns)
            cells.insert(column, row.given(column));
        if (const Result<void> added = addToMap(map, cells, {.mark = table.mark}); !added)
            return badFile(table.path, row.line, added.error().text());
    }
    return map;
}

Result<RegisterMap> readMap(const QString &path, const Notify &notify)
{
    return readTableAs(path, mapKind(), registerMapFrom, notify);
}

QList<QStringList> mapTable(const RegisterMap &map)
{
    const QStringList columns = mapColumns();
    QList<QStringList> rows{columns};
    for (const MappedChannel &channel : map) {
        QStringList &row = rows.emplaceBack();
        for (const QString &column : columns)
            row.append(channel.cells.value(column));
    }
    return rows;
}

} // namespace pinbench
