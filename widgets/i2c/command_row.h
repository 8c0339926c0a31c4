#pragma once

#include "widgets/controls/live_widget.h"

class QMenu;
class QPushButton;

namespace pinbench {

class HistoryLine;

/// The console's command line, with the commands that the workspace keeps by name.
class CommandRow : public LiveWidget
{
    Q_OBJECT

public:
    explicit CommandRow(BoardControl &control);

    /// The last one that was run is what is kept while the line is empty.
    void noteRun(const QString &command) { m_last = command; }
    [[nodiscard]] HistoryLine &line() const { return *m_line; }

signals:
    void runRequested();
    void refused(const pinbench::Error &error);

protected:
    void refresh() override;

private:
    void fillMenu(QMenu &menu);
    void askForName();

    HistoryLine *m_line;
    QPushButton *m_run;
    QString m_last;
};

} // namespace pinbench
