#include "widgets/registers/registers_panel.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/card.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/tables.h"
#include "widgets/registers/register_model.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

namespace pinbench {
namespace {

constexpr std::chrono::milliseconds passInterval = 500ms;

/// An editor that was opened and closed again without typing would write back an old value.
class TypedOnlyDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const override
    {
        auto *edit = qobject_cast<QLineEdit *>(editor);
        if (!edit->isModified())
            return;
        edit->setModified(false);
        QStyledItemDelegate::setModelData(editor, model, index);
    }
};

} // namespace

RegistersPanel::RegistersPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_table(new RegisterModel(access().registerLayout(), this)),
      m_address(new QLineEdit), m_size(new PickList(tr("Width"))), m_value(new QLineEdit),
      m_read(new QPushButton(tr("Read"))), m_write(new QPushButton(tr("Write")))
{
    QTableView *view = makeTableView(m_table, tr("Named registers"), {});
    shareWidth(*view, {9, 25, 14, 30, 22});
    view->setItemDelegate(new TypedOnlyDelegate(view));
    view->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    connect(m_table, &RegisterModel::typed, this,
            [this](const RegisterSpan &span, const QString &text) { write(span, text); });

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(view, 1);
    layout->addWidget(hintLabel(
        tr("Double-click a value, or press F2 on it, to write it. Bytes are shown most significant first.")));
    layout->addWidget(makeRawCard());
}

QWidget *RegistersPanel::makeRawCard()
{
    const RegisterAccess::Layout &registers = m_table->registers();
    m_address->setAccessibleName(tr("Register address"));
    m_address->setPlaceholderText(hexNumber(0, registers.addressDigits));
    m_address->setFixedWidth(80);
    m_value->setAccessibleName(tr("Register value"));
    for (QLineEdit *edit : {m_address, m_value})
        edit->setFont(fixedFont());
    for (const qsizetype size : registers.sizes)
        m_size->addItem(tr("%1 bits").arg(size * 8));

    auto *card = new Card(tr("Any register"));
    auto *row = new QHBoxLayout;
    card->body()->addLayout(row);
    row->addWidget(plainLabel(tr("Address (hex)")));
    row->addWidget(m_address);
    row->addWidget(m_size);
    m_size->setHidden(registers.sizes.isEmpty());
    row->addWidget(m_read);
    row->addSpacing(12);
    row->addWidget(plainLabel(tr("Value (hex)")));
    row->addWidget(m_value, 1);
    row->addWidget(m_write);
    connect(m_read, &QPushButton::clicked, this, &RegistersPanel::readTyped);
    connect(m_address, &QLineEdit::returnPressed, m_read, &QPushButton::click);
    connect(m_write, &QPushButton::clicked, this, [this] { write(typedSpan(), m_value->text()); });
    return card;
}

void RegistersPanel::refresh()
{
    m_table->setState(device().isOnline(), device().accepts(Effect::Write));
    m_read->setEnabled(device().accepts(Effect::Read));
    m_write->setEnabled(device().accepts(Effect::Write));
    if (!m_reading && device().isOnline() &&
        (!m_sincePass.isValid() || m_sincePass.hasExpired(passInterval.count()))) {
        m_reading = true;
        readFrom(0);
    }
}

Task<RegisterValue> RegistersPanel::read(RegisterSpan span, Effect effect, Priority priority)
{
    return device().run<RegisterValue>(
        effect, [&registers = access(), span] { return registers.readRegister(span); }, priority);
}

void RegistersPanel::readFrom(int row)
{
    if (row >= m_table->rowCount() || !isVisible() || !device().isOnline()) {
        m_reading = false;
        m_sincePass.start();
        return;
    }
    whenDone(read(m_table->registers().named.at(row).span, Effect::Read, Priority::Poll), this,
             [this, row](const Result<RegisterValue> &value) {
                 if (device().isOnline())
                     m_table->setValue(row, value);
                 readFrom(row + 1);
             });
}

Result<RegisterSpan> RegistersPanel::typedSpan() const
{
    const RegisterAccess::Layout &registers = m_table->registers();
    TRY_LET(address, parseHexNumber(m_address->text(), registers.addressDigits));
    return RegisterSpan{static_cast<quint16>(address), registers.sizes.value(m_size->currentIndex())};
}

QString RegistersPanel::nameOf(RegisterSpan span) const
{
    return hexNumber(span.address, m_table->registers().addressDigits);
}

void RegistersPanel::readTyped()
{
    const Result<RegisterSpan> span = typedSpan();
    if (!span) {
        control().reportFailure(tr("Reading a register"), span.error());
        return;
    }
    const QString warning = access().readWarning(*span);
    control().confirm(tr("Read register %1").arg(nameOf(*span)), warning, [this, span = *span, warning] {
        m_value->clear();
        control().watch(tr("Reading register %1").arg(nameOf(span)),
                        read(span, warning.isEmpty() ? Effect::Read : Effect::Write, Priority::User), this,
                        [this](const Result<RegisterValue> &value) { m_value->setText(hexDump(*value)); });
    });
}

void RegistersPanel::write(const Result<RegisterSpan> &span, const QString &text)
{
    Result<QByteArray> value = span.and_then([&](const RegisterSpan &) { return parseHexBytes(text); });
    if (value && (value->isEmpty() || (span->size > 0 && value->size() != span->size)))
        value = invalid(value->isEmpty() ? tr("The value is missing.")
                                         : tr("The size of the value in bytes must be %1, not %2.")
                                               .arg(span->size)
                                               .arg(value->size()));
    if (!value) {
        control().reportFailure(tr("Writing a register"), value.error());
        return;
    }
    const QString name = nameOf(*span);
    const auto proceed = [this, name, address = span->address, bytes = *value] {
        Task<void> task = device().run<void>(Effect::Write, [&registers = access(), address, bytes] {
            return registers.writeRegister(address, bytes);
        });
        control().watch(tr("Writing register %1").arg(name), std::move(task), this,
                        [this, name, bytes](const Result<void> &) {
                            emit control().noticed(
                                Tone::Good, tr("%1 was written to register %2.").arg(hexDump(bytes), name));
                            m_sincePass.invalidate();
                        });
    };
    control().confirm(tr("Write %1 to register %2").arg(hexDump(*value), name),
                      access().writeWarning({span->address, value->size()}), proceed);
}

} // namespace pinbench
