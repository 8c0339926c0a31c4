#pragma once

#include "app/gui/grid/text_rows.h"
#include "protocols/device/fitting/register_map.h"

#include <QUndoStack>

namespace pinbench {

/// The draft of a map, with what is wrong with each row. The document gets it only once it is right, so the
/// draft keeps the steps that have led to it.
class MapRows : public TextRows
{
    Q_OBJECT

public:
    MapRows(const RegisterMap &map, QObject *parent);

    /// An error names the first row that is wrong.
    [[nodiscard]] const Result<RegisterMap> &map() const { return m_map; }
    QUndoStack &steps() { return m_steps; }

    [[nodiscard]] bool countsUp(int column) const override;
    [[nodiscard]] QList<CellChoice> choices(int column) const override;

signals:
    void changed();

protected:
    Result<void> commit(const QString &what, const QList<QStringList> &rows) override;

private:
    class Step;

    void check(const QList<QStringList> &rows);

    Result<RegisterMap> m_map;
    QUndoStack m_steps;
};

} // namespace pinbench
