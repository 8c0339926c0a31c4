#include "app/bench/check/checkout_state.h"

#include "app/bench/check/plan_file.h"
#include "protocols/base/text.h"

#include <QCryptographicHash>

namespace pinbench {

QString StoredPlan::print() const
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(boardKey.toUtf8());
    for (const QStringList &row : rows) {
        if (!isBlankRow(row))
            hash.addData((u'\n' + row.join(u'\t')).toUtf8());
    }
    return QString::fromLatin1(hash.result().toHex().left(16));
}

void CheckoutState::addRun(const Report &run)
{
    if (std::ranges::count(runs, run.title, &Report::title) >= runsAPlan)
        runs.removeAt(std::ranges::find(runs, run.title, &Report::title) - runs.begin());
    runs.append(run);
}

QStringList signalVerdictKeys()
{
    return {u"not-tried"_s, u"pass"_s, u"fail"_s, u"skipped"_s};
}

} // namespace pinbench
