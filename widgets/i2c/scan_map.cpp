#include "widgets/i2c/scan_map.h"

#include "protocols/base/text.h"
#include "protocols/i2c/i2c_bus.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QEvent>
#include <QHeaderView>

namespace pinbench {
namespace {

constexpr int scanColumns = 16;
constexpr int scanRows = 8;

} // namespace

QString eightBitForms(quint8 address)
{
    return ScanMap::tr("8-bit form: %1 to write, %2 to read")
        .arg(hexNumber(address * 2, 2), hexNumber(address * 2 + 1, 2));
}

ScanMap::ScanMap(QWidget *parent) : QTableWidget(scanRows, scanColumns, parent)
{
    setAccessibleName(tr("Scan map"));
    setFont(fixedFont());
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setTextElideMode(Qt::ElideNone);
    setWordWrap(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (int column = 0; column < scanColumns; ++column)
        setHorizontalHeaderItem(column, new QTableWidgetItem(QString::number(column, 16)));
    for (int row = 0; row < scanRows; ++row)
        setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(row) + u'0'));
    const QSize cell(fontMetrics().horizontalAdvance(u'0') * 2 + 8, fontMetrics().height() + 6);
    for (QHeaderView *header : {horizontalHeader(), verticalHeader()}) {
        header->setMinimumSectionSize(0);
        header->setDefaultSectionSize(header == horizontalHeader() ? cell.width() : cell.height());
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setSectionsClickable(false);
    }
    setFixedSize(verticalHeader()->sizeHint().width() + scanColumns * cell.width() + 2,
                 horizontalHeader()->sizeHint().height() + scanRows * cell.height() + 2);
    setFound(std::nullopt);

    const auto pick = [this](int row, int column) {
        emit picked(static_cast<quint8>(row * scanColumns + column));
    };
    connect(this, &QTableWidget::cellClicked, this, pick);
    connect(this, &QTableWidget::cellActivated, this, pick);
}

void ScanMap::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        setFound(m_found);
    QTableWidget::changeEvent(event);
}

void ScanMap::setAttached(const QList<quint8> &attached)
{
    if (std::exchange(m_attached, attached) != attached)
        setFound(m_found);
}

void ScanMap::setFound(const std::optional<QList<quint8>> &found)
{
    m_found = found;
    for (quint8 address = 0; address < scanRows * scanColumns; ++address) {
        const bool usable = address >= firstI2cAddress && address <= lastI2cAddress;
        auto *cell = new QTableWidgetItem;
        cell->setTextAlignment(Qt::AlignCenter);
        cell->setFlags(usable ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags);
        cell->setToolTip(plainToolTip(hexNumber(address, 2) + u'\n' + eightBitForms(address)));
        if (const bool answers = found && found->contains(address); answers || m_attached.contains(address)) {
            cell->setText(QString::number(address, 16).rightJustified(2, u'0'));
            QFont marked = scaledFont(font(), 1, answers);
            marked.setUnderline(m_attached.contains(address));
            cell->setFont(marked);
            cell->setBackground(
                blend(palette().color(QPalette::Base), toneColor(Tone::Good, palette()), answers ? 0.3F : 0));
        } else if (usable) {
            cell->setText(found ? u"--"_s : u"·"_s);
            cell->setForeground(toneColor(Tone::Muted, palette()));
        }
        setItem(address / scanColumns, address % scanColumns, cell);
    }
}

} // namespace pinbench
