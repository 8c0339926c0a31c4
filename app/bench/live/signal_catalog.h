#pragma once

#include "app/bench/document/workspace_delta.h"
#include "protocols/device/device.h"

#include <QPointer>
#include <QTimer>

namespace pinbench {

class Bench;

/// A signal or a spare channel of a bench, as it was when the catalog last changed.
struct CatalogEntry : PlacedSignal {
    QPointer<Device> device; ///< Null for a signal that has no channel, or whose board has no address.
    QString boardName;
    QString channelText;             ///< As Workspace::channelText() gives it.
    std::optional<ChannelKind> kind; ///< Nothing while its board has not told it.
    bool isMissing = false;          ///< Its board has answered, and does not have the channel.
    QString searchText;

    [[nodiscard]] bool isNamed() const { return !id.isNull(); }
    /// "Relays/do0"
    [[nodiscard]] QString placeText() const;
    /// Its tag and label, or else its board and channel.
    [[nodiscard]] QString caption() const;
    /// Its tag, or else its caption.
    [[nodiscard]] QString shortName() const { return signal.tag.isEmpty() ? caption() : signal.tag; }
    /// As its board describes it. Blank if that is not known.
    [[nodiscard]] KnownChannel knownChannel() const;
    /// Whether each of the words is in its tag, label, terminal, channel or board.
    [[nodiscard]] bool matches(const QStringList &words) const;
};

using CatalogEntryPtr = std::shared_ptr<const CatalogEntry>;

/// The words of a search, in the form that CatalogEntry::matches() takes.
QStringList searchWords(const QString &text);

/// Every signal and channel of a bench, board by board, kept ready for searching.
class SignalCatalog : public QObject
{
    Q_OBJECT

public:
    explicit SignalCatalog(const Bench &bench);

    /// For the bench, once its devices have followed the same change.
    void follow(const DocumentChange &change);

    [[nodiscard]] const QList<CatalogEntryPtr> &entries() const;
    /// Signals first, and then spare channels.
    [[nodiscard]] QList<CatalogEntryPtr> search(const QString &text) const;
    /// Null if there is no such signal or channel.
    [[nodiscard]] CatalogEntryPtr entry(const SignalRef &ref) const;

signals:
    /// At once after an edit of signals or of the list of boards. Otherwise soon, and once for many changes.
    void changed();

private:
    [[nodiscard]] QList<CatalogEntryPtr> entriesOf(const WorkspaceBoard &board) const;

    const Bench &m_bench;
    mutable QHash<QString, QList<CatalogEntryPtr>> m_byBoard;
    mutable std::optional<QList<CatalogEntryPtr>> m_all;
    QTimer m_announceSoon;
};

} // namespace pinbench
