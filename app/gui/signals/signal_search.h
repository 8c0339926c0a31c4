#pragma once

#include "app/bench/live/signal_catalog.h"

#include <QLineEdit>

class QCompleter;
class QStringListModel;

namespace pinbench {

/// A field that offers the signals which fit what is typed.
class SignalSearch : public QLineEdit
{
    Q_OBJECT

public:
    explicit SignalSearch(const SignalCatalog &catalog);

signals:
    void chosen(const pinbench::SignalRef &signal);

private:
    void offer();
    void choose(int row);

    const SignalCatalog &m_catalog;
    QList<CatalogEntryPtr> m_offered;
    QStringListModel *m_names;
    QCompleter *m_completer;
};

} // namespace pinbench
