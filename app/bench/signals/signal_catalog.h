#pragma once

#include "app/bench/signals/signal_id.h"
#include "protocols/device/device.h"

#include <QPointer>

namespace pinbench {

class Bench;

/// A channel of a bench, whether or not its board is there.
struct CatalogEntry {
    QPointer<Device> device;
    SignalId id;
    std::optional<ChannelKind> kind; ///< Nothing while its board has not told it.
    bool isNamed = false;            ///< The user has said something about it.
    bool isMissing = false;          ///< Its board has answered, and does not have it.
    QString searchText;

    [[nodiscard]] Signal signal() const
    {
        return device ? device->annotations().channel(id.channel) : Signal();
    }
    /// Its tag and label, or else its board and channel.
    [[nodiscard]] QString caption() const;
    /// Whether each of the words is in its tag, label, terminal, channel or board.
    [[nodiscard]] bool matches(const QStringList &words) const;
};

using CatalogEntryPtr = std::shared_ptr<const CatalogEntry>;

/// For CatalogEntry::matches().
QStringList searchWords(const QString &text);

/// Every channel of a bench, board by board, kept ready for searching.
class SignalCatalog : public QObject
{
    Q_OBJECT

public:
    explicit SignalCatalog(Bench &bench);

    [[nodiscard]] const QList<CatalogEntryPtr> &entries() const;
    /// Named ones first.
    [[nodiscard]] QList<CatalogEntryPtr> search(const QString &text) const;
    /// Null if the bench has no such board, or that has no such channel.
    [[nodiscard]] CatalogEntryPtr entry(const SignalId &id) const;

signals:
    /// Soon after a change, and once for many.
    void changed();

private:
    void forget(const Device *device);
    [[nodiscard]] QList<CatalogEntryPtr> entriesOf(Device &device) const;

    Bench &m_bench;
    mutable QHash<const Device *, QList<CatalogEntryPtr>> m_byBoard;
    mutable std::optional<QList<CatalogEntryPtr>> m_all;
    QTimer m_announceSoon;
};

} // namespace pinbench
