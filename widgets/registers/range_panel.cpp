#include "widgets/registers/range_panel.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace pinbench {

RangePanel::RangePanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_area(new PickList(tr("Area"))), m_first(new QLineEdit(u"0"_s)),
      m_count(new QLineEdit(u"2"_s)), m_order(new PickList(tr("Word order"))),
      m_read(new QPushButton(tr("Read"))), m_repeat(new QCheckBox(tr("Keep reading"))),
      m_status(wrappedLabel()), m_model(new QStandardItemModel(this))
{
    m_area->addItems(areaKeys());
    m_area->setCurrentIndex(qToUnderlying(RegisterArea::Holding));
    m_order->addItems(wordOrderKeys());
    m_first->setAccessibleName(tr("Address, from 0"));
    m_count->setAccessibleName(tr("Count"));
    m_status->setObjectName(u"status"_s);
    m_model->setHorizontalHeaderLabels({tr("Address"), tr("Reference"), tr("Channel"), tr("Raw"), u"u16"_s,
                                        u"i16"_s, u"u32"_s, u"i32"_s, u"f32"_s});
    m_table = makeTableView(m_model, tr("Registers"), {});
    shareWidth(*m_table, {8, 10, 14, 9, 8, 8, 13, 13, 15});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    setEmptyHint(
        *m_table,
        tr("Choose a range, and read it. A 32-bit number begins in its row, and takes the next one too."));
    auto *editMap = new QPushButton(tr("Edit the map…"));

    auto *choice = new QHBoxLayout;
    for (QWidget *field : std::initializer_list<QWidget *>{m_area, m_first, m_count}) {
        choice->addWidget(plainLabel(field->accessibleName()));
        choice->addWidget(field);
    }
    choice->addWidget(m_read);
    choice->addWidget(m_repeat);
    choice->addStretch();
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_status, 1);
    foot->addWidget(plainLabel(m_order->accessibleName()));
    foot->addWidget(m_order);
    foot->addWidget(editMap);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(choice);
    layout->addWidget(m_table, 1);
    layout->addLayout(foot);

    for (QLineEdit *field : {m_first, m_count}) {
        field->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 9);
        connect(field, &QLineEdit::returnPressed, m_read, &QPushButton::click);
    }
    connect(m_read, &QPushButton::clicked, this, &RangePanel::readTyped);
    connect(m_repeat, &QCheckBox::clicked, this, [this](bool on) {
        if (on)
            readTyped();
    });
    connect(m_order, &QComboBox::currentIndexChanged, this, &RangePanel::fillTable);
    connect(&device(), &Device::refitted, this, &RangePanel::fillTable);
    connect(editMap, &QPushButton::clicked, &control, &BoardControl::mapRequested);
}

void RangePanel::refresh()
{
    m_read->setEnabled(device().isOnline());
    m_table->setEnabled(device().isOnline());
    if (m_repeat->isChecked() && m_range && !m_reading && device().isOnline() && m_sinceRead.hasExpired(400))
        read(Priority::Poll);
}

Result<RegisterRange> RangePanel::typedRange() const
{
    const auto area = static_cast<RegisterArea>(m_area->currentIndex());
    TRY_LET(first, parseValue(Range{.maximum = registerAddresses - 1}, m_first->text()));
    const double most =
        std::min<double>(device().driver().ranges()->longestRange(area), registerAddresses - first.number());
    TRY_LET(count, parseValue(Range{.minimum = 1, .maximum = most}, m_count->text()));
    return RegisterRange{area, static_cast<int>(first.integer()), static_cast<int>(count.integer())};
}

void RangePanel::readTyped()
{
    const Result<RegisterRange> range = typedRange();
    m_range = range ? std::optional(*range) : std::nullopt;
    m_content.clear();
    fillTable();
    if (range)
        read(Priority::User);
    else
        m_status->setText(range.error().text());
}

void RangePanel::read(Priority priority)
{
    m_reading = true;
    m_sinceRead.start();
    const RegisterRange range = *m_range;
    const auto operation = [access = device().driver().ranges(), range] { return access->readRange(range); };
    whenDone(device().run<QByteArray>(Effect::Read, operation, priority), this,
             [this, range](const Result<QByteArray> &content) {
                 m_reading = false;
                 if (m_range != range)
                     return;
                 m_content = content.value_or(QByteArray());
                 m_status->setText(
                     content ? tr("%1, as read at %2.")
                                   .arg(range.toString(), QTime::currentTime().toString(u"HH:mm:ss"))
                             : content.error().text());
                 fillTable();
             });
}

QStringList RangePanel::rowOf(int index) const
{
    const int address = m_range->address + index;
    QStringList names;
    for (const MappedChannel &channel : device().fitting().map) {
        if (channel.place.area == m_range->area && channel.place.address == address)
            names.append(channel.name);
    }
    QStringList cells{QString::number(address), referenceOf(m_range->area, address), names.join(u", "_s)};
    if (holdsBits(m_range->area))
        return cells << QString::number(byteAt(m_content, index));
    cells.append(hexNumber(bigEndian16(m_content, qsizetype{2} * index), 4));
    using enum RegisterField::Kind;
    for (const auto &[words, kind] : {std::pair(1, Unsigned), std::pair(1, Signed), std::pair(2, Unsigned),
                                      std::pair(2, Signed), std::pair(2, Float)}) {
        const RegisterField field{.size = qsizetype{2} * words,
                                  .order = static_cast<WordOrder>(m_order->currentIndex()),
                                  .bits = 16 * words,
                                  .kind = kind};
        if (index + words > m_range->count)
            break;
        const double number = field.countIn(m_content.sliced(qsizetype{2} * index, field.size));
        cells.append(kind == Float ? QLocale().toString(number, 'g', 7).remove(QLocale().groupSeparator())
                                   : QString::number(static_cast<qint64>(number)));
    }
    return cells;
}

void RangePanel::fillTable()
{
    // In place, so that what is selected stays.
    const int rows = m_content.isEmpty() ? 0 : m_range->count;
    m_model->setRowCount(rows);
    for (int row = 0; row < rows; ++row) {
        const QStringList cells = rowOf(row);
        for (int column = 0; column < m_model->columnCount(); ++column)
            m_model->setData(m_model->index(row, column), cells.value(column));
    }
}

} // namespace pinbench
