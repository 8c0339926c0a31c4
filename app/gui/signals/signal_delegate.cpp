#include "app/gui/signals/signal_delegate.h"

#include "app/gui/signals/signal_rows.h"
#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "widgets/controls/badges.h"
#include "widgets/controls/icons.h"
#include "widgets/io/pin_look.h"
#include "widgets/scope/trend.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace pinbench {

namespace {

constexpr double trendSeconds = 30;
constexpr double flashSeconds = 1.5;

QString valueEditorName()
{
    return u"output"_s;
}

void paintValueCell(QPainter &painter, const QStyleOptionViewItem &option, const CatalogEntry &entry,
                    bool editable)
{
    const Device &device = *entry.device;
    const Reading reading = device.reading(entry.place.channel);
    if (entry.kind == ChannelKind::Pin && (reading.value || device.isOnline()) && !device.isHeld())
        return PinLook::of(device, entry.place.channel)
            .paint(painter, SignalDelegate::switchRect(option.rect), option.palette);

    QRect area = option.rect.adjusted(4, 2, -6, -2);
    if (editable) {
        painter.setPen(reading.freshness == Freshness::Pending
                           ? QPen(toneColor(Tone::Warning, option.palette), 1, Qt::DotLine)
                           : QPen(toneColor(Tone::Muted, option.palette)));
        painter.drawRect(area.adjusted(0, 0, 3, -1));
    }
    const bool live =
        reading.freshness != Freshness::Stale && reading.value && !reading.idle && device.isOnline();
    const bool troubled = !SignalRows::problemOf(entry).isEmpty();
    if (troubled) {
        toneIcon(Tone::Warning).paint(&painter, {area.left(), area.center().y() - 6, 14, 14});
        area.setLeft(area.left() + 16);
    }
    QFont font = scaledFont(option.font, 1, live && !troubled);
    font.setItalic(reading.freshness == Freshness::Stale);
    painter.setFont(font);
    painter.setPen(troubled ? toneColor(Tone::Warning, option.palette)
                   : live   ? option.palette.color(QPalette::Text)
                            : toneColor(Tone::Muted, option.palette));
    paintLine(painter, area, SignalRows::text(entry, SignalRows::Present), Qt::AlignRight);
}

} // namespace

SignalDelegate::SignalDelegate(const SignalRows &rows, QObject *parent)
    : GridDelegate(rows, parent), m_rows(rows)
{
}

QRect SignalDelegate::switchRect(const QRect &cell)
{
    const int width = std::min(cell.width() - 8, cell.height() * 5 / 2);
    return {cell.right() - width - 3, cell.top() + 2, width, cell.height() - 4};
}

void SignalDelegate::paintCell(QPainter *painter, const QStyleOptionViewItem &option,
                               const QModelIndex &index) const
{
    const CatalogEntryPtr entry = m_rows.entryAt(index.row());
    if (!entry)
        return;
    const auto column = static_cast<SignalRows::Column>(index.column());
    const QPalette &palette = option.palette;
    const QColor highlight = palette.color(QPalette::Active, QPalette::Highlight);
    const Device *device = entry->device;
    const History::Track *track =
        device != nullptr && (column == SignalRows::Trend || column == SignalRows::Present)
            ? device->history().track(entry->place.channel)
            : nullptr;
    const double now = benchTime();
    painter->save();
    // Pale, so that the colours of lamps and warnings can still be read.
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, blend(palette.color(QPalette::Base), highlight, 0.22F));
    else if (track != nullptr && track->kind == ChannelKind::Pin &&
             track->steps.lastChange() > now - flashSeconds)
        painter->fillRect(option.rect, blend(palette.color(QPalette::Base), QColor(255, 196, 0), 0.25F));

    if (column == SignalRows::Present && device != nullptr) {
        paintValueCell(*painter, option, *entry, index.flags().testFlag(Qt::ItemIsEditable));
    } else if (column == SignalRows::Tried) {
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, QRect(option.rect.left() + 4, option.rect.center().y() - 7, 16, 16));
    } else if (track != nullptr) {
        paintTrend(*painter, option.rect.adjusted(8, 4, -4, -4), device->history(), *track,
                   now - trendSeconds, now,
                   toneColor(track->kind == ChannelKind::Pin ? Tone::Good : Tone::Info, palette),
                   entry->signal.scale < 0);
    } else {
        QRect area = option.rect.adjusted(4, 0, -3, 0);
        if (column == SignalRows::Board && device != nullptr && device->isSimulated())
            area = paintBadges(*painter, area, {simulatedBadge()});
        painter->setFont(scaledFont(option.font, 1, column == SignalRows::Tag));
        painter->setPen(column == SignalRows::Channel && (entry->isMissing || entry->differsFromList())
                            ? toneColor(Tone::Warning, palette)
                        : textFieldOf(column) != nullptr ? palette.color(QPalette::Text)
                                                         : toneColor(Tone::Muted, palette));
        // Channels differ at their ends.
        paintLine(*painter, area,
                  painter->fontMetrics().elidedText(SignalRows::text(*entry, column),
                                                    column == SignalRows::Channel && !entry->differsFromList()
                                                        ? Qt::ElideLeft
                                                        : Qt::ElideRight,
                                                    area.width()),
                  column == SignalRows::Present ? Qt::AlignRight : Qt::AlignLeft);
    }
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(highlight);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
    painter->restore();
}

QWidget *SignalDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                                      const QModelIndex &index) const
{
    if (index.column() != SignalRows::Present)
        return GridDelegate::createEditor(parent, option, index);
    auto *editor = new QLineEdit(parent);
    editor->setObjectName(valueEditorName());
    editor->setAccessibleName(m_rows.headerData(index.column(), Qt::Horizontal, Qt::DisplayRole).toString());
    return editor;
}

bool SignalDelegate::eventFilter(QObject *watched, QEvent *event)
{
    // A value goes to the board on Enter, and in no other way.
    if (auto *editor = qobject_cast<QLineEdit *>(watched);
        editor != nullptr && editor->objectName() == valueEditorName()) {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
        const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
        if (isEnter && editor->isModified())
            emit commitData(editor);
        if (isEnter || key == Qt::Key_Tab || key == Qt::Key_Backtab || event->type() == QEvent::FocusOut) {
            emit closeEditor(editor);
            return key != 0;
        }
    }
    return GridDelegate::eventFilter(watched, event);
}

} // namespace pinbench
