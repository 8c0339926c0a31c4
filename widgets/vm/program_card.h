#pragma once

#include "protocols/vm/vm_jobs.h"
#include "widgets/controls/live_widget.h"

#include <QFileSystemWatcher>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pinbench {

class ProgressRow;
class MessageBar;
class RangeMap;

/// A program file, kept up to date as it is rebuilt, and the one button that uploads it.
class ProgramCard : public LiveWidget
{
    Q_OBJECT

public:
    explicit ProgramCard(BoardControl &control, QWidget *parent = nullptr);
    void openFile(const QString &path);

protected:
    void refresh() override;

private:
    [[nodiscard]] const VirtualMachine &machine() const { return *device().driver().virtualMachine(); }
    /// Returns whether the program is another than before.
    bool readFile();
    [[nodiscard]] Result<UploadOptions> options() const;
    void upload();

    QString m_path;
    Result<MemoryImage> m_program;
    QFileSystemWatcher m_watcher;
    QTimer m_readSoon;
    QLabel *m_name;
    QLabel *m_facts;
    RangeMap *m_map;
    MessageBar *m_bar;
    QCheckBox *m_start;
    QCheckBox *m_store;
    QLineEdit *m_storeAt;
    QCheckBox *m_atBoot;
    QPushButton *m_upload;
    ProgressRow *m_progress;
};

} // namespace pinbench
