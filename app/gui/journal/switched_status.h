#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace pinbench {

class Bench;

/// Counts the outputs that the user has switched by hand, in the status bar, and puts them back.
class SwitchedStatus : public QWidget
{
    Q_OBJECT

public:
    explicit SwitchedStatus(Bench &bench);

signals:
    void failed(const QString &message);

private:
    void refresh();
    void putBack();

    Bench &m_bench;
    QLabel *m_text;
    QToolButton *m_putBack;
};

} // namespace pinbench
