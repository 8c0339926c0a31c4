#pragma once

#include "app/bench/record/record.h"
#include "widgets/controls/table_model.h"

namespace pinbench {

class SignalCatalog;

/// The lines of a bench's checkout sheet.
class SheetRows : public TableModel
{
    Q_OBJECT

public:
    enum Column { Name, Terminal, Verdict };

    SheetRows(const Record &record, const SignalCatalog &catalog, QObject *parent);

    [[nodiscard]] const CheckoutSheet &sheet() const { return m_sheet; }
    /// The first that is not tried, from this row on and then from the top. -1 if there is none.
    [[nodiscard]] int nextOpen(int from) const;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;

signals:
    void refreshed();

protected:
    [[nodiscard]] qsizetype size() const override { return m_sheet.lines.size(); }

private:
    void refresh();

    const Record &m_record;
    CheckoutSheet m_sheet;
};

} // namespace pinbench
