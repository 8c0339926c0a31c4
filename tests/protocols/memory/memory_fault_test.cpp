#include "tests/protocols/device/fault_procedures.h"
#include "tests/support/faults/sweep.h"
#include "tests/support/testing.h"

namespace pinbench::test {

/// Memories, the I2C bus and programs under the faults of docs/faults.md.
class MemoryFaultTest : public QObject
{
    Q_OBJECT

private slots:
    void memory() { VERIFY_SWEEP(memoryProcedures()); }
    void bus() { VERIFY_SWEEP(busProcedures()); }
    void programs() { VERIFY_SWEEP(uploadProcedures()); }

    /// Without a checksum the protocol cannot tell, so here the sweep must find what it looks for.
    void sweepNoticesAWrongValue()
    {
        QList<Procedure> reads = memoryProcedures();
        reads.removeIf(
            [](const Procedure &each) { return each.scheme != "lani2c" || each.name != "read own memory"; });
        VERIFY_CONTAINS(sweep(reads, Fault::Flipped).join(' '), "a wrong value: other bytes at");
    }
};

PINBENCH_TEST(MemoryFaultTest)

} // namespace pinbench::test

#include "memory_fault_test.moc"
