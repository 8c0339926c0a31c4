#include "app/gui/check/trial_panel.h"

#include "app/bench/check/analog_points.h"
#include "app/gui/check/verdict_look.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace pinbench {

namespace {

QLabel *largeLabel(const QString &name, double scale, bool bold)
{
    QLabel *label = wrappedLabel();
    label->setObjectName(name);
    label->setFont(scaledFont(label->font(), scale, bold));
    return label;
}

void showInTone(QLabel &label, Tone tone, const QString &text)
{
    QPalette palette;
    palette.setColor(QPalette::WindowText, toneColor(tone, label.parentWidget()->palette()));
    if (label.palette().color(QPalette::WindowText) != palette.color(QPalette::WindowText))
        label.setPalette(palette);
    label.setText(text);
}

} // namespace

TrialPanel::TrialPanel()
    : m_name(largeLabel(u"name"_s, 1.9, true)), m_place(hintLabel()),
      m_value(largeLabel(u"value"_s, 3.2, true)), m_prompt(largeLabel(u"prompt"_s, 1.5, false)),
      m_hint(largeLabel(u"hint"_s, 1.25, true)), m_result(largeLabel(u"result"_s, 1, false)),
      m_readings(largeLabel(u"readings"_s, 1, false)), m_points(new LiveField(tr("Points"))),
      m_tolerance(new LiveField(tr("Tolerance"))), m_reading(new QLineEdit),
      m_comment(new LiveField(tr("Comment"))), m_analog(makePoints())
{
    setFrameShape(StyledPanel);
    m_comment->setPlaceholderText(tr("Comment (C)"));
    markAsName(*m_comment);
    // What changes its height stands in a box of its own, so that the buttons stay where they are.
    auto *texts = new QWidget;
    texts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto *column = new QVBoxLayout(texts);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (QLabel *label : {m_name, m_place, m_value, m_prompt, m_hint, m_readings, m_result})
        column->addWidget(label);
    column->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(texts, 1);
    layout->addWidget(m_analog);
    layout->addWidget(m_comment);
    layout->addLayout(makeButtons());

    connect(m_comment, &LiveField::committed, this, [this](const QString &text) {
        if (m_trial)
            m_trial->setComment(text.simplified());
    });
    for (QLineEdit *field : std::initializer_list<QLineEdit *>{m_points, m_tolerance, m_reading, m_comment})
        field->installEventFilter(this);
    refresh();
}

QWidget *TrialPanel::makePoints()
{
    m_points->setToolTip(
        plainToolTip(tr("Percentages of the span, or values, with semicolons between them.")));
    m_tolerance->setColumns(8);
    m_reading->setAccessibleName(tr("Measured"));
    auto *widget = new QWidget;
    auto *column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    auto *row = new QHBoxLayout;
    column->addLayout(row);
    row->addWidget(plainLabel(tr("Points")));
    row->addWidget(m_points, 2);
    row->addWidget(plainLabel(u"±"_s));
    row->addWidget(m_tolerance);
    column->addWidget(m_reading);
    for (const LiveField *field : {m_points, m_tolerance})
        connect(field, &LiveField::committed, this, &TrialPanel::takePoints);
    connect(m_reading, &QLineEdit::returnPressed, this, [this] {
        if (const Result<void> taken = m_trial->analog()->takeReading(m_reading->text()); !taken)
            emit failed(taken.error().text());
    });
    return widget;
}

QLayout *TrialPanel::makeButtons()
{
    auto *grid = new QGridLayout;
    const auto add = [this](int key, const QString &text, const std::function<void()> &run) {
        QPushButton *button = actionButton(text, this, [this, run] {
            finishTyping(*window());
            emit typed();
            run();
        });
        button->setFocusPolicy(Qt::NoFocus);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_buttons.insert(key, button);
        return button;
    };
    grid->addWidget(add(Qt::Key_Space, {}, [this] { m_trial->act(); }), 0, 0, 1, 2);
    grid->addWidget(add(Qt::Key_R, tr("Try again (R)"), [this] { m_trial->tryAgain(); }), 0, 2);
    grid->addWidget(add(Qt::Key_Y, tr("Passed (Y)"), [this] { m_trial->judge(SignalVerdict::Passed); }), 1,
                    0);
    grid->addWidget(add(Qt::Key_N, tr("Failed (N)"), [this] { m_trial->judge(SignalVerdict::Failed); }), 1,
                    1);
    grid->addWidget(add(Qt::Key_S, tr("Skip (S)"), [this] { m_trial->judge(SignalVerdict::Skipped); }), 1, 2);
    return grid;
}

void TrialPanel::setTrial(SignalTrial *trial)
{
    m_trial = trial;
    if (trial != nullptr)
        connect(trial, &SignalTrial::changed, this, &TrialPanel::refresh);
    refresh();
}

bool TrialPanel::press(int key)
{
    if (!m_trial)
        return false;
    if (QPushButton *button = m_buttons.value(key))
        button->click();
    else if (key == Qt::Key_C)
        m_comment->setFocus();
    else if (key == Qt::Key_Escape)
        m_trial->putBack();
    else if ((key == Qt::Key_Left || key == Qt::Key_Right) && m_trial->isAnalog())
        m_trial->analog()->setPoint(m_trial->analog()->point() + (key == Qt::Key_Left ? -1 : 1));
    else
        return false;
    return true;
}

bool TrialPanel::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (key != Qt::Key_Escape && (!isEnter || watched == m_reading))
        return false;
    watched->event(event);
    if (watched == m_reading)
        m_trial->putBack();
    emit typed();
    return true;
}

void TrialPanel::takePoints()
{
    if (const Result<void> taken = m_trial && m_trial->isAnalog()
                                       ? m_trial->analog()->setPoints(m_points->text(), m_tolerance->text())
                                       : Result<void>();
        !taken)
        emit failed(taken.error().text());
}

QString TrialPanel::actText() const
{
    if (m_trial && m_trial->isAnalog())
        return m_trial->kind() == SignalTrial::Kind::AnalogInput ? tr("Take the reading (Space)")
                                                                 : tr("Set it (Space)");
    if (m_trial && m_trial->isSwitched())
        return tr("Switch it back (Space)");
    if (!m_trial || (m_trial->kind() != SignalTrial::Kind::Output && !m_trial->canAct()))
        return tr("Nothing to switch");
    const bool isOn = m_trial->device()->reading(m_trial->line().place.channel).value == Value(1.0);
    return isOn ? tr("Switch it off (Space)") : tr("Switch it on (Space)");
}

void TrialPanel::refresh()
{
    const bool analog = m_trial && m_trial->isAnalog();
    const bool awaited = analog && m_trial->analog()->awaitsReading();
    if (!awaited && m_reading->hasFocus())
        emit typed();
    if (awaited && !m_reading->isEnabled()) {
        m_reading->setEnabled(true);
        m_reading->clear();
        m_reading->setFocus();
    }
    m_reading->setEnabled(awaited);
    m_analog->setVisible(analog);
    m_readings->setVisible(analog);
    m_comment->setEnabled(!m_trial.isNull());
    m_buttons.value(Qt::Key_Space)->setText(actText());
    for (auto each = m_buttons.cbegin(); each != m_buttons.cend(); ++each)
        (*each)->setEnabled(m_trial && (each.key() != Qt::Key_Space || m_trial->canAct()) &&
                            (each.key() != Qt::Key_Y || m_trial->canPass()));
    if (!m_trial) {
        for (QLabel *label : {m_name, m_place, m_value, m_prompt, m_hint, m_result})
            label->clear();
        return m_comment->showValue({});
    }

    const SheetLine &line = m_trial->line();
    const SignalResult &result = m_trial->result();
    const Device *device = m_trial->device();
    m_name->setText(line.caption());
    m_place->setText(dotted({line.signal.terminal, line.boardName, line.place.channel,
                             device != nullptr && device->isSimulated() ? tr("simulated") : QString()}));
    const bool live = device != nullptr && device->isOnline();
    const SignalValue value = live ? signalValue(*device, line.place.channel) : SignalValue();
    const bool isPin = line.channel && line.channel->kind == ChannelKind::Pin && value.number;
    showInTone(*m_value,
               !value.number        ? Tone::Muted
               : !isPin             ? Tone::Info
               : *value.number != 0 ? Tone::Good
                                    : Tone::Muted,
               !isPin               ? value.text()
               : *value.number != 0 ? tr("ON")
                                    : tr("OFF"));
    m_prompt->setText(m_trial->prompt());
    showInTone(*m_hint, Tone::Warning, m_trial->hint());
    m_hint->setHidden(m_hint->text().isEmpty());
    showInTone(*m_result, toneOf(line),
               dotted({line.verdictText(), line.outdated, result.measured, result.who,
                       QLocale().toString(result.when, QLocale::ShortFormat)}));
    m_comment->showValue(result.comment);
    if (analog)
        showPoints();
}

void TrialPanel::showPoints()
{
    const SignalResult &result = m_trial->result();
    const Range range = m_trial->line().range();
    m_points->showValue(result.pointsText.isEmpty() ? usualPoints() : result.pointsText);
    m_tolerance->showValue(result.toleranceText.isEmpty() ? usualTolerance() : result.toleranceText);
    m_reading->setVisible(m_trial->kind() == SignalTrial::Kind::AnalogOutput);
    m_reading->setPlaceholderText(joined({tr("Measured"), range.unit}, u", "_s));
    QStringList lines;
    for (const PointResult &point : result.points) {
        const QString taken = pointLines({point}, range, QLocale()).value(0);
        lines.append((lines.size() == m_trial->analog()->point() ? u"▶ "_s : u"○ "_s) +
                     (taken.isEmpty() ? displayValue(range, point.expected)
                                      : taken + (point.passes() ? u"  ✓"_s : QString())));
    }
    m_readings->setText(lines.join(u'\n'));
}

} // namespace pinbench
