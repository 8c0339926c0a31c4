#pragma once

#include <QWidget>

namespace pinbench {

/// What the window shows while no board is open: the three ways to get one.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    StartPage(QAction *scan, QAction *add, QAction *demo, QWidget *parent = nullptr);
};

} // namespace pinbench
