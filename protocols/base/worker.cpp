#include "protocols/base/worker.h"

namespace pinbench {

#ifdef __MINGW32__
namespace {

/// MinGW frees a thread's variables before it destroys them, and Qt has one for compiled regular expressions.
/// A thread that had used any would end in an access violation, and the program would then never exit.
void interpretRegularExpressions()
{
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
}

} // namespace
Q_CONSTRUCTOR_FUNCTION(interpretRegularExpressions)
#endif

Worker::Worker()
{
    m_pool.setMaxThreadCount(1);
}

} // namespace pinbench
