#pragma once

#include "app/bench/live/bench_board.h"
#include "app/bench/live/bench_job.h"
#include "app/bench/live/leftovers.h"
#include "app/bench/live/signal_catalog.h"

#include <map>

namespace pinbench {

/// A document's devices, the jobs that use them, and their outputs. The devices follow the document: each
/// board that has an address has one.
class Bench : public QObject
{
    Q_OBJECT

public:
    explicit Bench(Document &document, BenchOptions options = {});
    ~Bench() override;
    Q_DISABLE_COPY_MOVE(Bench)

    [[nodiscard]] Document &document() const { return m_document; }
    [[nodiscard]] const Workspace &workspace() const { return m_document.workspace(); }
    [[nodiscard]] const BenchOptions &options() const { return m_options; }

    /// In the order of the document.
    [[nodiscard]] const QList<Device *> &boards() const { return m_boards; }
    /// Null if the bench has no device for it.
    [[nodiscard]] Device *boardWithKey(const QString &key) const { return m_byKey.value(key); }
    [[nodiscard]] BenchBoard &entry(const Device &device) const { return *m_entries.at(&device); }
    /// Begins to connect to a board of the document, which must have an address.
    Device &connectTo(const QString &key);
    /// Those that have left the document. They keep their history, in case an undo brings them back.
    [[nodiscard]] QList<Device *> removedBoards() const { return m_removed.values(); }

    [[nodiscard]] const QList<BenchJob *> &jobs() const { return m_jobs; }
    /// Ends the pulses and checks on these boards in good order. Wait until isWindingDown() is false.
    void windDown(const QList<Device *> &boards);
    [[nodiscard]] bool isWindingDown(const QList<Device *> &boards) const;

    [[nodiscard]] const SignalCatalog &catalog() const { return m_catalog; }
    Leftovers &leftovers() { return m_leftovers; }
    [[nodiscard]] const Leftovers &leftovers() const { return m_leftovers; }

signals:
    void added(pinbench::Device *device);
    /// The device has left boards(), and is about to be closed.
    void removing(pinbench::Device *device);
    /// Whoever has switched one of its outputs for a trial puts that back now.
    void windingDown(pinbench::Device *device);
    /// These pass on what any board signals.
    void boardStateChanged();
    void boardDescribed();
    void boardUpdated();
    void troubled(const QString &message);

private:
    friend class BenchJob;

    void follow(const DocumentChange &change);
    /// Returns the devices that have left.
    QList<Device *> releaseDevices(const DocumentChange &change);
    void provideDevice(const WorkspaceBoard &board);
    Device &makeDevice(const BoardAddress &address);
    void listBoards();
    void destroy(Device &device);
    void resumeIfOutputsChanged();

    Document &m_document;
    BenchOptions m_options;
    QList<Device *> m_boards;
    QHash<QString, Device *> m_byKey;
    QHash<QString, Device *> m_removed; ///< By key.
    std::map<const Device *, std::unique_ptr<BenchBoard>> m_entries;
    QList<BenchJob *> m_jobs;
    QTimer m_whileWaiting;
    QStringList m_awaitedOutputs;
    SignalCatalog m_catalog{*this};
    Leftovers m_leftovers{*this};
};

} // namespace pinbench
