#include "app/gui/journal/switched_status.h"

#include "app/bench/live/bench.h"
#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace pinbench {

SwitchedStatus::SwitchedStatus(Bench &bench)
    : m_bench(bench), m_text(plainLabel()), m_putBack(toolButton(u"undo"_s, tr("Put back")))
{
    m_text->setObjectName(u"switched"_s);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->addWidget(m_text);
    layout->addWidget(m_putBack);
    // The status bar keeps its height.
    setFixedHeight(m_putBack->sizeHint().height());
    connect(m_putBack, &QToolButton::clicked, this, &SwitchedStatus::putBack);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &SwitchedStatus::refresh);
    timer->start(200ms);
    refresh();
}

void SwitchedStatus::refresh()
{
    qsizetype count = 0;
    QStringList lines;
    for (const Device *device : m_bench.boards()) {
        if (const HandSwitching &switched = m_bench.entry(*device).byHand(); switched.count() > 0) {
            count += switched.count();
            lines.append(device->displayName() + u": "_s + switched.names());
        }
    }
    m_text->setText(count > 0 ? tr("%n output(s) switched by you", nullptr, static_cast<int>(count))
                              : QString());
    setToolTip(plainToolTip(lines.join(u'\n')));
    m_putBack->setVisible(count > 0);
}

void SwitchedStatus::putBack()
{
    for (const Device *device : m_bench.boards()) {
        if (HandSwitching &switched = m_bench.entry(*device).byHand(); switched.count() > 0)
            whenDone(switched.putBack(), this,
                     [this, name = device->displayName()](const Result<void> &done) {
                         if (!done)
                             emit failed(tr("%1 could not be put back. %2").arg(name, done.error().text()));
                     });
    }
}

} // namespace pinbench
