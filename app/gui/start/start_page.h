#pragma once

#include <QWidget>

namespace pinbench {

/// What the window shows while no board is open: the ways to get one.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    StartPage(QAction *import, QAction *scan, QAction *add, QAction *demo, QWidget *parent = nullptr);
};

} // namespace pinbench
