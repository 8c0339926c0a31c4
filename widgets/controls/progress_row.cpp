#include "widgets/controls/progress_row.h"

#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace pinbench {

ProgressRow::ProgressRow(QWidget *parent) : QWidget(parent), m_step(plainLabel()), m_bar(new QProgressBar)
{
    m_bar->setAccessibleName(tr("Progress"));
    auto *button = new QPushButton(tr("Cancel"));
    connect(button, &QPushButton::clicked, this, &ProgressRow::cancel);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_step);
    layout->addWidget(m_bar, 1);
    layout->addWidget(button);
    hide();
}

QString ProgressRow::account() const
{
    return (tr("Still under way: %1.").arg(m_what) + u' ' + m_progress->changes()).trimmed();
}

ProgressRow::~ProgressRow()
{
    cancel();
}

void ProgressRow::cancel()
{
    if (m_progress)
        m_progress->cancel();
}

ProgressPtr ProgressRow::begin(const QString &what)
{
    m_what = what;
    m_progress = std::make_shared<Progress>();
    connect(m_progress.get(), &Progress::advanced, this,
            [this](const QString &step, qint64 done, qint64 total) {
                m_step->setText(step);
                m_bar->setValue(static_cast<int>(100 * done / std::max<qint64>(total, 1)));
            });
    m_step->clear();
    m_bar->setValue(0);
    show();
    return m_progress;
}

void ProgressRow::end()
{
    m_progress.reset();
    hide();
}

} // namespace pinbench
