#pragma once

#include "app/bench/profile/profile_jobs.h"

#include <QDialog>

class QCheckBox;

namespace pinbench {

class ProgressRow;
class MessageBar;

class SaveProfileDialog : public QDialog
{
    Q_OBJECT

public:
    SaveProfileDialog(Device &device, QWidget *parent);

private:
    void saveTo(const QString &path);

    Device &m_device;
    QCheckBox *m_outputs;
    QCheckBox *m_memory;
    QMap<QString, QCheckBox *> m_ports;
    QPushButton *m_save;
    ProgressRow *m_progress;
    MessageBar *m_bar;
};

} // namespace pinbench
