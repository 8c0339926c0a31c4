#pragma once

#include "protocols/base/worker.h"

#include <QByteArrayList>
#include <QObject>

class QMainWindow;
class QSplitter;

namespace pinbench {

/// Gives the window its last size, toolbar and list width, and stores them within a second of each change.
class LayoutKeeper : public QObject
{
    Q_OBJECT

public:
    LayoutKeeper(QMainWindow &window, QSplitter &splitter);
    void store();

private:
    QMainWindow &m_window;
    QSplitter &m_splitter;
    QByteArrayList m_stored;
    Worker m_worker;
};

} // namespace pinbench
