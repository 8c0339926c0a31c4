#pragma once

#include "app/bench/bench_board.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QListWidget;

namespace pinbench {

class MessageBar;

/// Starts a recording, which then goes on without it.
class RecordDialog : public QDialog
{
    Q_OBJECT

public:
    RecordDialog(BenchBoard &board, QWidget *parent);

private:
    void tickAll(bool ticked);
    [[nodiscard]] RecordOptions options() const;
    void askForFile();
    void start(const QString &path, bool overwrite);

    BenchBoard &m_board;
    QList<Channel> m_channels;
    QListWidget *m_list;
    QComboBox *m_rate;
    QCheckBox *m_userUnits;
    QCheckBox *m_decimalComma;
    MessageBar *m_bar;
};

} // namespace pinbench
