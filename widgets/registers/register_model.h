#pragma once

#include "protocols/device/capabilities.h"
#include "widgets/controls/table_model.h"

namespace pinbench {

/// A board's named registers, with the values that were last read.
class RegisterModel : public TableModel
{
    Q_OBJECT

public:
    enum Column { Address, Name, Access, Bytes, Meaning };

    RegisterModel(RegisterAccess::Layout layout, QObject *parent);

    [[nodiscard]] const RegisterAccess::Layout &registers() const { return m_layout; }
    void setValue(int row, const Result<RegisterValue> &value);
    void setState(bool live, bool editable);

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    /// Changes nothing, and emits typed(): the table shows only what the board reports.
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void typed(const pinbench::RegisterSpan &span, const QString &text);

protected:
    [[nodiscard]] qsizetype size() const override { return m_layout.named.size(); }

private:
    [[nodiscard]] QString text(int row, Column column) const;

    RegisterAccess::Layout m_layout;
    QList<Result<RegisterValue>> m_values;
    bool m_live = false;
    bool m_editable = false;
};

} // namespace pinbench
