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
    auto *cancel = new QPushButton(tr("Cancel"));
    connect(cancel, &QPushButton::clicked, this, [this] {
        if (m_progress)
            m_progress->cancel();
    });
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_step);
    layout->addWidget(m_bar, 1);
    layout->addWidget(cancel);
    hide();
}

ProgressRow::~ProgressRow()
{
    if (m_progress)
        m_progress->cancel();
}

ProgressPtr ProgressRow::begin()
{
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
