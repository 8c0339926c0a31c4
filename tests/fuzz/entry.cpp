#include "tests/fuzz/targets.h"

#include <QLocale>

#include <cstdio>

// What libFuzzer calls. PINBENCH_FUZZ_TARGET chooses the target; without it, the program lists them.

namespace pinbench::fuzz {
namespace {

Target chosenTarget = nullptr;

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer names these.
extern "C" int LLVMFuzzerInitialize(int * /*argc*/, char *** /*argv*/)
{
    const QString name = qEnvironmentVariable("PINBENCH_FUZZ_TARGET");
    chosenTarget = targets().value(name);
    if (chosenTarget == nullptr) {
        std::puts(qPrintable(targets().keys().join('\n')));
        std::exit(name.isEmpty() ? 0 : 2);
    }
    QLocale::setDefault(QLocale::c());
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const quint8 *data, std::size_t size)
{
    chosenTarget(QByteArrayView(data, static_cast<qsizetype>(size)));
    return 0;
}
// NOLINTEND(readability-identifier-naming)

} // namespace pinbench::fuzz
