#include "widgets/registers/register_model.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/theme.h"

#include <QGuiApplication>

namespace pinbench {

RegisterModel::RegisterModel(RegisterAccess::Layout layout, QObject *parent)
    : TableModel({tr("Address"), tr("Name"), tr("Access"), tr("Value (hex)"), tr("Meaning")}, parent),
      m_layout(std::move(layout)), m_values(m_layout.named.size(), invalid(tr("Not read")))
{
}

void RegisterModel::setValue(int row, const Result<RegisterValue> &value)
{
    m_values[row] = value;
    // Two cells at once, which unlike a single one does not reset an editor that is open in it.
    emit dataChanged(index(row, Bytes), index(row, Meaning));
}

void RegisterModel::setState(bool live, bool editable)
{
    if (live == m_live && editable == m_editable)
        return;
    m_live = live;
    m_editable = editable;
    emit dataChanged(index(0, Bytes), index(rowCount() - 1, Meaning));
}

QString RegisterModel::text(int row, Column column) const
{
    const NamedRegister &named = m_layout.named[row];
    const Result<RegisterValue> &value = m_values[row];
    switch (column) {
    case Address:
        return hexNumber(named.span.address, m_layout.addressDigits);
    case Name:
        return named.name;
    case Access:
        return named.writable ? tr("read, write") : tr("read");
    case Bytes:
        return value ? hexDump(*value) : QString();
    default:
        if (!value)
            return value.error().message;
        const QString meaning = named.decode ? named.decode(*value) : QString();
        return m_live ? meaning : tr("%1 (stale)").arg(meaning);
    }
}

QVariant RegisterModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const auto column = static_cast<Column>(index.column());
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return text(index.row(), column);
    if (role == Qt::FontRole && (column == Address || column == Bytes))
        return fixedFont();
    if (role == Qt::ForegroundRole &&
        (column == Access || (column >= Bytes && (!m_live || !m_values[index.row()]))))
        return toneColor(Tone::Muted, QGuiApplication::palette());
    return {};
}

Qt::ItemFlags RegisterModel::flags(const QModelIndex &index) const
{
    const bool editable = m_editable && index.column() == Bytes && m_layout.named[index.row()].writable;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool RegisterModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable))
        emit typed(m_layout.named.at(index.row()).span, value.toString());
    return false;
}

} // namespace pinbench
