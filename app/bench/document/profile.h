#pragma once

#include "protocols/device/description.h"
#include "protocols/memory/image/memory_image.h"

#include <QJsonObject>

namespace pinbench {

/// How a board of one model is to be set up.
struct Profile {
    QString model;
    Arguments settings;
    Arguments outputs;
    MemoryImage memory;

    /// Settings and outputs together.
    [[nodiscard]] Arguments setup() const;

    bool operator==(const Profile &other) const = default;
};

QJsonObject profileToJson(const Profile &profile);
Result<Profile> profileFromJson(const QJsonObject &object);
/// `notify` is told of fields that mean nothing to Pinbench.
Result<Profile> readProfile(const QString &path,
                            const std::function<void(const QString &)> &notify = nullptr);
Result<void> writeProfile(const QString &path, const Profile &profile);

} // namespace pinbench
