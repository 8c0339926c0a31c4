#pragma once

#include "protocols/memory/memory_jobs.h"
#include "widgets/controls/live_widget.h"
#include "widgets/memory/hex_document.h"

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pinbench {

class HexEditor;
class ProgressRow;
class PickList;

/// The hex editor, over the board's own memory or a chip on its I2C bus.
class MemoryPanel : public LiveWidget
{
    Q_OBJECT

public:
    MemoryPanel(BoardControl &control, HexDocuments &documents, QWidget *parent = nullptr);

    void importFile(const QString &path);
    void exportFile(const QString &path);
    void compareWithFile(const QString &path);

protected:
    void refresh() override;

private:
    using Job = std::function<Task<MemoryImage>(ProgressPtr)>;

    QBoxLayout *makeSourceRow();
    QBoxLayout *makeButtonRow();
    void chooseMemory();
    void read();
    void write();
    void verify();
    void runJob(const QString &what, const Job &job, const std::function<void(const MemoryImage &)> &then);
    void showDifferences(const MemoryImage &different, const QString &same, const QString &differs);
    void countChanges();

    HexDocuments &m_documents;
    MemoryPtr m_memory;
    HexDocument *m_document = nullptr;
    /// By item of m_source; nothing for the board's own memory.
    QList<std::optional<EepromChip>> m_sources;
    PickList *m_source;
    QLabel *m_chipAddressLabel;
    QLineEdit *m_chipAddress;
    QWidget *m_ownSettings = nullptr; ///< They do nothing for a chip on the bus.
    HexEditor *m_editor;
    ProgressRow *m_progress;
    QLabel *m_status;
    QPushButton *m_read = nullptr;
    QPushButton *m_write = nullptr;
    QPushButton *m_verify = nullptr;
    QPushButton *m_revert = nullptr;
    QList<QPushButton *> m_fileButtons;
    bool m_hasEdits = false;
    QTimer m_countSoon;
    bool m_readWhenShown = true;
};

} // namespace pinbench
