#pragma once

#include <QWidget>

namespace pinbench {

class BoardControl;
class ProgramCard;

/// Uploads a program, works the machine, and talks to what runs on it. A file can be dropped on it.
class VmPanel : public QWidget
{
    Q_OBJECT

public:
    explicit VmPanel(BoardControl &control, QWidget *parent = nullptr);

private:
    ProgramCard *m_program;
};

} // namespace pinbench
