#pragma once

#include <QObject>

namespace pinbench {

class Bench;
class Device;

/// Gives a board that was removed, and is added again, its old entry back: its name, signals and the rest.
class ReturningBoards : public QObject
{
    Q_OBJECT

public:
    explicit ReturningBoards(Bench &bench);

signals:
    void returned(pinbench::Device *device);

private:
    void takeBackEntry(Device &device);

    Bench &m_bench;
};

} // namespace pinbench
