#include "app/gui/signals/scaling_dialog.h"

#include "app/bench/document/document.h"
#include "app/bench/document/scaling_text.h"
#include "app/bench/document/signal_edits.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace pinbench {

ScalingDialog::ScalingDialog(Document &document, QList<CatalogEntryPtr> entries, QWidget *parent)
    : QDialog(parent), m_document(document), m_entries(std::move(entries)),
      m_channel(m_entries.constFirst()->knownChannel()), m_presets(new PickList(tr("Signal type"))),
      m_rawUnit(m_channel.range.unit), m_unit(new QLineEdit), m_preview(wrappedLabel()),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Scaling"));
    addPresets();
    m_unit->setAccessibleName(tr("Unit"));
    m_unit->setPlaceholderText(tr("such as bar"));
    m_preview->setObjectName(u"preview"_s);
    m_preview->setMinimumHeight(fontMetrics().lineSpacing() * 3);
    m_preview->setAlignment(Qt::AlignTop);

    QStringList names;
    for (const CatalogEntryPtr &entry : std::as_const(m_entries))
        names.append(entry->caption());
    QLabel *heading = headingLabel(firstFew(names, 3));
    heading->setWordWrap(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(heading);
    layout->addLayout(makePoints());
    layout->addWidget(m_preview);
    layout->addStretch();
    layout->addWidget(m_bar);
    QDialogButtonBox *buttons = addButtonBox(*layout);
    buttons->addButton(actionButton(tr("No scaling"), this, [this] { showSignal({}); }),
                       QDialogButtonBox::ResetRole);
    buttons->addButton(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Use this scaling"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ScalingDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(fontMetrics().horizontalAdvance(u'0') * 80, fontMetrics().height() * 22);

    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &ScalingDialog::refresh);
    timer->start(200ms);
    showSignal(m_entries.constFirst()->signal);
}

void ScalingDialog::addPresets()
{
    const auto span = [](double from, double to, const QString &unit) {
        return u"%1–%2 %3"_s.arg(shortNumber(from, QLocale()), shortNumber(to, QLocale()), unit);
    };
    const QString volt = u"V"_s;
    const QString milliampere = u"mA"_s;
    QList<std::pair<QString, Range>> presets{{span(4, 20, milliampere), {4, 20, 0, milliampere}},
                                             {span(0, 20, milliampere), {0, 20, 0, milliampere}},
                                             {span(0, 10, volt), {0, 10, 0, volt}},
                                             {tr("4–20 mA over 500 Ω (2–10 V)"), {2, 10, 0, volt}},
                                             {tr("4–20 mA over 250 Ω (1–5 V)"), {1, 5, 0, volt}},
                                             {span(0, 5, volt), {0, 5, 0, volt}},
                                             {span(0.5, 4.5, volt), {0.5, 4.5, 0, volt}}};
    presets.removeIf(
        [this](const auto &preset) { return !m_channel.name.isEmpty() && preset.second.unit != m_rawUnit; });
    m_presets->setPlaceholderText(tr("Choose, or type two points"));
    m_presets->setEnabled(!presets.isEmpty());
    for (const auto &preset : std::as_const(presets))
        m_presets->addItem(preset.first);
    connect(m_presets, &QComboBox::activated, this, [this, presets](int index) {
        const Range &range = presets.at(index).second;
        m_rawUnit = range.unit;
        m_raw[0]->setText(shortNumber(range.minimum, QLocale()));
        m_raw[1]->setText(shortNumber(range.maximum, QLocale()));
        m_shown[0]->setFocus();
        m_shown[0]->selectAll();
        refresh();
    });
}

QLayout *ScalingDialog::makePoints()
{
    auto *grid = new QGridLayout;
    grid->addWidget(plainLabel(tr("Signal type")), 0, 0);
    grid->addWidget(m_presets, 0, 1, 1, 3);
    grid->addWidget(hintLabel(tr("On the board")), 1, 1);
    grid->addWidget(hintLabel(tr("Shown as")), 1, 4);
    for (int point = 0; point < 2; ++point) {
        const QString name = point == 0 ? tr("Low point") : tr("High point");
        QLineEdit *raw = m_raw.at(point) = new QLineEdit;
        m_shown.at(point) = new QLineEdit;
        raw->setAccessibleName(tr("%1 on the board").arg(name));
        m_shown.at(point)->setAccessibleName(tr("%1 as shown").arg(name));
        QPushButton *take =
            actionButton(tr("Take the present reading"), this, [this, raw] { takeReading(*raw); });
        take->setAccessibleName(tr("%1: take the present reading").arg(name));
        int column = 0;
        for (QWidget *widget : std::initializer_list<QWidget *>{
                 plainLabel(name), raw, m_rawUnits.emplaceBack(plainLabel()), take, m_shown.at(point)})
            grid->addWidget(widget, 2 + point, column++);
    }
    grid->addWidget(plainLabel(tr("Unit")), 4, 3, Qt::AlignRight);
    grid->addWidget(m_unit, 4, 4);
    return grid;
}

void ScalingDialog::showSignal(const Signal &signal)
{
    const ScalePoints points = signal.pointsWithin(m_channel.range);
    const auto text = [&](double number) {
        return signal.points || signal.isScaled() ? shortNumber(number, QLocale()) : QString();
    };
    m_raw[0]->setText(text(points.rawLow));
    m_raw[1]->setText(text(points.rawHigh));
    m_shown[0]->setText(text(points.low));
    m_shown[1]->setText(text(points.high));
    m_unit->setText(signal.unit);
    if (m_rawUnit.isEmpty())
        m_rawUnit = points.rawUnit;
    refresh();
}

std::optional<double> ScalingDialog::presentReading() const
{
    const CatalogEntry &entry = *m_entries.constFirst();
    const Reading reading = entry.device ? entry.device->reading(entry.place.channel) : Reading();
    return reading.freshness == Freshness::Confirmed ? std::optional(reading.value->number()) : std::nullopt;
}

void ScalingDialog::takeReading(QLineEdit &field)
{
    const std::optional<double> reading = presentReading();
    m_bar->showMessage(Tone::Bad,
                       reading ? QString() : tr("The board has no reading for this channel at present."));
    if (reading)
        field.setText(shortNumber(formatValue(m_channel.range, *reading).toDouble(), QLocale()));
    refresh();
}

Result<Signal> ScalingDialog::scaling() const
{
    return scalingFrom({m_raw[0]->text().trimmed(), m_raw[1]->text().trimmed(), m_shown[0]->text().trimmed(),
                        m_shown[1]->text().trimmed(), m_unit->text().simplified(), m_rawUnit},
                       m_channel.range.unit, {.locale = QLocale()});
}

void ScalingDialog::refresh()
{
    for (QLabel *label : std::as_const(m_rawUnits))
        label->setText(m_rawUnit);
    const std::optional<double> reading = presentReading();
    const Result<Signal> signal = scaling();
    QStringList lines;
    if (reading)
        lines.append(signal ? tr("The board reads %1 now, which is shown as %2.")
                                  .arg(displayValue(m_channel.range, *reading),
                                       signalValue(*signal, m_channel, reading).text())
                            : tr("On the board: %1.").arg(displayValue(m_channel.range, *reading)));
    if (signal && signal->points && !m_channel.name.isEmpty()) {
        const auto [least, most] = std::minmax(signal->points->rawLow, signal->points->rawHigh);
        if (const std::optional<double> limit = signal->brokenWireLimit(m_rawUnit);
            limit && m_channel.kind == ChannelKind::AnalogInput)
            lines.append(
                tr("Below %1 it shows as a broken wire.").arg(displayValue(m_channel.range, *limit)));
        const double slack = 0.01 * (m_channel.range.maximum - m_channel.range.minimum);
        if (least < m_channel.range.minimum - slack || most > m_channel.range.maximum + slack)
            lines.append(tr("The channel only covers %1.").arg(describeDomain(m_channel.range, QLocale())));
    }
    m_preview->setText(lines.join(u'\n'));
}

void ScalingDialog::accept()
{
    const auto apply = [this]() -> Result<void> {
        TRY_LET(scaled, scaling());
        for (const CatalogEntryPtr &entry : std::as_const(m_entries)) {
            if (const QString own = entry->knownChannel().range.unit; !scaled.fits(own))
                return invalid(
                    tr("%1 is in %2, so it needs a scaling of its own.").arg(entry->caption(), own));
        }
        TRY(m_document.edit(tr("Scaling"), [entries = m_entries, model = scaled](Workspace &workspace) {
            for (const CatalogEntryPtr &entry : entries) {
                Signal signal = workspace.signalSet.resolve(entry->ref()).value_or(PlacedSignal()).signal;
                signal.takeScalingOf(model);
                setSignal(workspace, entry->ref(), signal);
            }
            return Result<void>();
        }));
        return {};
    };
    if (const Result<void> applied = apply(); applied)
        QDialog::accept();
    else
        m_bar->showMessage(Tone::Bad, applied.error().text());
}

} // namespace pinbench
