#include "app/gui/fitting/map_rows.h"

#include "app/bench/import/map_file.h"
#include "protocols/base/text.h"

namespace pinbench {

class MapRows::Step : public QUndoCommand
{
public:
    Step(MapRows &draft, const QString &what, QList<QStringList> rows)
        : QUndoCommand(what), m_draft(draft), m_other(std::move(rows))
    {
    }

    void undo() override { redo(); }
    void redo() override { m_draft.check(std::exchange(m_other, m_draft.rows())); }

private:
    MapRows &m_draft;
    QList<QStringList> m_other;
};

MapRows::MapRows(const RegisterMap &map, QObject *parent) : TextRows(mapColumns() << tr("Problem"), parent)
{
    check(mapTable(map).sliced(1));
}

bool MapRows::countsUp(int column) const
{
    return mapColumns().at(column) == u"channel" || mapColumns().at(column) == u"address";
}

QList<CellChoice> MapRows::choices(int column) const
{
    QList<CellChoice> offered;
    const QStringList words = mapColumns().at(column) == u"area" ? areaKeys() : QStringList();
    for (const QString &word : words)
        offered.append({word});
    return offered;
}

Result<void> MapRows::commit(const QString &what, const QList<QStringList> &rows)
{
    m_steps.push(new Step(*this, what, rows));
    return {};
}

void MapRows::check(const QList<QStringList> &rows)
{
    const QStringList columns = mapColumns();
    RegisterMap map;
    QHash<int, Remark> faults;
    QString firstFault;
    for (int row = 0; row < rows.size(); ++row) {
        MapCells cells;
        for (qsizetype column = 0; column < columns.size(); ++column) {
            if (const QString &text = rows.at(row).at(column); !text.isEmpty())
                cells.insert(columns.at(column), text);
        }
        // What is stored has points, and what is typed may have commas.
        const bool commas = std::ranges::any_of(std::as_const(cells),
                                                [](const QString &cell) { return cell.contains(u','); });
        const Notation notation{.locale = commas ? QLocale() : QLocale::c()};
        if (const Result<void> added = cells.isEmpty() ? Result<void>() : addToMap(map, cells, notation);
            !added) {
            faults.insert(row, {Tone::Bad, added.error().text()});
            if (firstFault.isEmpty())
                firstFault = tr("Row %1: %2").arg(QString::number(row + 1), added.error().text());
        }
    }
    m_map = faults.isEmpty() ? Result<RegisterMap>(map) : invalid(firstFault);
    showRows(rows, faults);
    emit changed();
}

} // namespace pinbench
