#pragma once

#include <QString>

#include <memory>

class QProcess;

namespace pinbench {

/// Keeps the computer from going to sleep for as long as it lives, where the system allows.
class StayAwake
{
public:
    /// The system may show `reason` to the user.
    explicit StayAwake(const QString &reason);
    ~StayAwake();
    Q_DISABLE_COPY_MOVE(StayAwake)

private:
    std::unique_ptr<QProcess> m_inhibitor;
};

} // namespace pinbench
