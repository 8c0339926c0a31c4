#pragma once

#include "app/bench/addressing/addressing.h"
#include "app/bench/addressing/locator.h"
#include "app/bench/bench_board.h"
#include "app/bench/check/checkout.h"
#include "app/bench/demo/demo_bench.h"
#include "app/bench/journal/leftovers.h"
#include "app/bench/recording/recordings.h"
#include "app/bench/signals/signal_catalog.h"
#include "app/bench/signals/signal_editor.h"
#include "app/bench/traffic/traffic_log.h"
#include "protocols/discovery/finder.h"
#include "protocols/network/temporary_addresses.h"

namespace pinbench {

class DemoCabinet;

/// The boards of the open workspace, connected or not, and those that the last scan found.
class Bench : public QObject
{
    Q_OBJECT

public:
    explicit Bench(DeviceOptions options = {});
    ~Bench() override;
    Q_DISABLE_COPY_MOVE(Bench)

    [[nodiscard]] const QList<Device *> &boards() const { return m_boards; }
    /// The adapter that boards get which are added by their address from now on. Empty for any.
    void setAdapter(const QString &name) { m_adapter = name; }
    [[nodiscard]] const QString &adapter() const { return m_adapter; }
    [[nodiscard]] const LinkOptions &linkOptions() const { return m_options.link; }
    /// Connects to the board that the bench has there, or else adds one.
    Device &open(const BoardAddress &address);
    /// The same for a scan's answer. Only the board that gave it is accepted at its address.
    Device &open(const FoundBoard &found);
    /// Connects to it, unless it is marked as disconnected.
    Device &add(const WorkspaceBoard &board);
    /// Null if it is not on the bench.
    [[nodiscard]] Device *boardWithKey(const QString &key) const;
    /// The board that a scan's answer came from, if the bench has it.
    [[nodiscard]] Device *boardFor(const FoundBoard &found) const;
    /// The one that is known by this MAC or serial, if any, other than `except`.
    [[nodiscard]] Device *boardKnownAs(const BoardType &type, const Identity &identity,
                                       const Device *except = nullptr) const;
    /// For a held board: the one of this bench that answers in its place, if any.
    [[nodiscard]] Device *impostorOf(const Device &held) const;
    /// Takes the board that answers in place of a held one as its replacement.
    void acceptReplacement(Device &held);
    /// Makes `device` the only one that is connected to the board of that identity. Others are disconnected,
    /// or removed if they have no name, label or other work.
    void claim(const Device &device, const Identity &identity);
    [[nodiscard]] BenchBoard &entry(const Device &device) const { return *m_entries.at(&device); }

    /// Disconnects it and takes it off the bench. Its labels and history are kept until the boards are
    /// replaced, and come back with undoRemove(). The labels also come back if the same board is added again.
    void remove(Device &device);
    /// Null if there is nothing to undo.
    [[nodiscard]] const Device *lastRemoved() const
    {
        return m_removed.isEmpty() ? nullptr : m_removed.last().device;
    }
    Device &undoRemove();

    [[nodiscard]] const Project &project() const { return m_rest.project; }
    void setProject(const Project &project) { m_rest.project = project; }
    [[nodiscard]] const ScopeSetup &scope() const { return m_rest.scope; }
    void setScope(const ScopeSetup &scope) { m_rest.scope = scope; }
    /// Where this board has a tag that another has too, it becomes the start of its label.
    void keepTagsUnique(Device &device);

    /// Ends the pulses and checks on these boards in good order. Wait until isWindingDown() is false.
    void windDown(const QList<Device *> &boards);
    [[nodiscard]] bool isWindingDown(const QList<Device *> &boards) const;

    /// As it is stored.
    [[nodiscard]] Workspace workspace() const;
    /// The same, with the identities of the demo's boards too.
    [[nodiscard]] Workspace workspaceAsKnown() const;
    /// Closes every board, and opens the workspace's. After a failure, nothing has changed.
    Result<void> replaceBoards(const Workspace &workspace);

    /// Starts the simulators, unless they run already, and opens them.
    Result<void> startDemo();
    [[nodiscard]] const Simulators &demo() const;
    [[nodiscard]] ScanTargets demoTargets() const;
    [[nodiscard]] bool isDemo(const Device &device) const;

    [[nodiscard]] const SignalCatalog &catalog() const { return m_catalog; }
    Checkout &checkout() { return m_checkout; }
    Leftovers &leftovers() { return m_leftovers; }
    Recordings &recordings() { return m_recordings; }
    SignalEditor &editor() { return m_editor; }

    Finder &finder() { return m_finder; }
    [[nodiscard]] const QList<FoundBoard> &found() const { return m_finder.boards(); }
    Addressing &addressing() { return m_addressing; }
    Locator &locator() { return m_locator; }
    TemporaryAddresses &temporaryAddresses() { return m_temporaryAddresses; }
    TrafficLog &traffic() { return m_traffic; }
    [[nodiscard]] const TrafficLog &traffic() const { return m_traffic; }

signals:
    void added(pinbench::Device *device);
    /// It has left boards(), and is still whole.
    void removing(pinbench::Device *device);
    /// A board that was removed has been added anew, and has its labels again.
    void labelsReturned(pinbench::Device *device);
    /// Whoever has switched one of its outputs for a trial puts that back now.
    void windingDown(pinbench::Device *device);
    /// Another workspace has been opened.
    void replaced();
    /// A board's name, signals or known channels may have changed.
    void signalsChanged(pinbench::Device *device);
    /// These pass on what any board signals.
    void boardStateChanged();
    void boardDescribed();
    void boardUpdated();
    void foundChanged();

private:
    struct Removed {
        Device *device = nullptr;
        qsizetype place = 0;
        bool wasOpen = false;
    };

    void learnFromScan() const;
    void destroy(Device &device);
    void forgetDemoOutputs(const Device &device) const;
    void takeOverFromRemoved(Device &device);
    Result<void> startSimulators();

    TrafficTap m_tap; ///< Unless the options bring one.
    DeviceOptions m_options;
    TrafficLog m_traffic;
    std::unique_ptr<DemoCabinet> m_demo;
    Workspace m_rest; ///< All but the boards and the checkout.
    QList<Device *> m_boards;
    std::map<const Device *, std::unique_ptr<BenchBoard>> m_entries;
    QList<Removed> m_removed;
    Finder m_finder;
    Addressing m_addressing;
    Locator m_locator;
    TemporaryAddresses m_temporaryAddresses;
    QString m_adapter;
    QTimer m_announceSoon;
    Recordings m_recordings;
    SignalCatalog m_catalog{*this};
    SignalEditor m_editor{*this};
    Checkout m_checkout{*this};
    Leftovers m_leftovers{*this};
};

} // namespace pinbench
