#include "app/bench/live/bench_job.h"

#include "app/bench/live/bench.h"

namespace pinbench {

BenchJob::BenchJob(Bench &bench) : m_bench(bench)
{
    bench.m_jobs.append(this);
}

BenchJob::~BenchJob()
{
    m_bench.m_jobs.removeOne(this);
}

} // namespace pinbench
