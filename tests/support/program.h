#pragma once

#include "tests/support/testing.h"

#include <QJsonDocument>

namespace pinbench::test {

struct Ran {
    int status = -1;
    QString out;
    QString err;

    [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

/// Runs pinbench-cli in a German locale while this process goes on serving its simulators.
Ran cli(const QStringList &arguments);

} // namespace pinbench::test

#define VERIFY_EXIT(ran, exitStatus, errorWords)                                                             \
    do {                                                                                                     \
        const pinbench::test::Ran finished = (ran);                                                          \
        VERIFY_CONTAINS(finished.err, errorWords);                                                           \
        QVERIFY2(finished.status == (exitStatus),                                                            \
                 qPrintable(QString::number(finished.status) + ' ' + finished.err));                         \
    } while (false)
