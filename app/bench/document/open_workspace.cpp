#include "app/bench/document/open_workspace.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QFileInfo>
#include <QFileSystemWatcher>

namespace pinbench {

OpenWorkspace::OpenWorkspace(Document &document, Prepare prepare)
    : m_document(document), m_prepare(std::move(prepare))
{
    m_autosaveSoon.setSingleShot(true);
    m_autosaveSoon.setInterval(std::chrono::milliseconds(400));
    m_retry.setSingleShot(true);
    connect(&m_autosaves, &Autosaves::troubleChanged, this, &OpenWorkspace::changed);
    connect(&document, &Document::changed, this, &OpenWorkspace::follow);
    connect(&m_autosaveSoon, &QTimer::timeout, this, &OpenWorkspace::autosave);
    connect(&m_retry, &QTimer::timeout, this, &OpenWorkspace::saveResults);
}

void OpenWorkspace::follow(const DocumentChange &change)
{
    if (change.opened) {
        ++m_openings;
        m_retry.stop();
    } else if (change.results && !m_finished) {
        saveResults();
    } else if (!m_finished && !m_autosaveSoon.isActive()) {
        m_autosaveSoon.start();
    }
}

QString OpenWorkspace::trouble() const
{
    return joined({m_resultTrouble, m_autosaves.trouble()}, u"\n"_s);
}

bool OpenWorkspace::hasOnlyLearned() const
{
    const auto withoutKnown = [](Workspace workspace) {
        for (WorkspaceBoard &board : workspace.boards)
            board.known.reset();
        return workspace;
    };
    return withoutKnown(storable()) == withoutKnown(m_saved.workspace);
}

bool OpenWorkspace::holdsWork() const
{
    return isModified() && (!path().isEmpty() || m_document.workspace().holdsWork());
}

void OpenWorkspace::tieTo(const WorkspaceFile &file)
{
    m_saved = file;
    m_outdated = false;
    m_resultTrouble.clear();
    delete std::exchange(m_watcher, nullptr);
    if (!path().isEmpty()) {
        m_watcher = new QFileSystemWatcher({path()}, this);
        connect(m_watcher, &QFileSystemWatcher::fileChanged, this, &OpenWorkspace::checkFile);
        checkFile();
    }
    autosave();
}

void OpenWorkspace::checkFile()
{
    // Saving replaces the file, and the watch ends with the old one.
    if (m_watcher->files().isEmpty() && QFile::exists(path()))
        m_watcher->addPath(path());
    m_worker.run([file = path()] { return Fingerprint::ofFile(file); },
                 [this, file = path()](const Result<Fingerprint> &present) {
                     if (file != path() || !present)
                         return;
                     m_outdated = *present != m_saved.fingerprint && *present != Fingerprint();
                     emit changed();
                 });
}

Result<void> OpenWorkspace::adopt(const WorkspaceFile &file)
{
    TRY_LET(workspace, m_prepare(file.workspace));
    m_document.open(workspace);
    tieTo({file.path, file.fingerprint, workspace});
    return {};
}

Result<void> OpenWorkspace::recover(const Autosave &autosave)
{
    TRY(m_autosaves.takeOver(autosave));
    const WorkspaceFile &state = autosave.state;
    const Result<WorkspaceFile> file = state.path.isEmpty() ? WorkspaceFile() : readWorkspaceFile(state.path);
    if (!state.path.isEmpty() && file && !autosave.holdsWork)
        return adopt(*file);
    const Result<Workspace> prepared = m_prepare(state.workspace);
    if (!prepared) {
        m_autosaves.letGo();
        return Failure(prepared.error());
    }
    m_document.open(*prepared);
    tieTo({state.path, state.fingerprint, file ? file->workspace : Workspace()});
    if (!file)
        emit troubled(tr("%1 The boards are as Pinbench last had them.").arg(file.error().text()));
    return {};
}

void OpenWorkspace::takeAsUnmodified()
{
    m_saved.workspace = storable();
    m_document.clearSteps();
}

void OpenWorkspace::save(const QString &target, Overwrite overwrite,
                         const std::function<void(const Result<void> &)> &done)
{
    const WorkspaceFile file{QFileInfo(target).absoluteFilePath(), {}, storable()};
    const std::optional<Fingerprint> expected =
        overwrite == Overwrite::Anything ? std::nullopt : std::optional(m_saved.fingerprint);
    const auto write = [this, file, expected] {
        // A save that was ahead of this one is no other program's.
        const bool ours = expected && file.path == m_written.path &&
                          Fingerprint::ofFile(file.path) == m_written.fingerprint;
        Result<Fingerprint> saved =
            saveWorkspace(file.path, file.workspace, ours ? m_written.fingerprint : expected);
        if (saved)
            m_written = {file.path, *saved, file.workspace};
        return saved;
    };
    m_worker.run(write, [this, file, done, opened = m_openings](const Result<Fingerprint> &saved) {
        if (saved && opened == m_openings)
            tieTo({file.path, *saved, file.workspace});
        done(saved.map([](const Fingerprint &) {}));
    });
}

void OpenWorkspace::saveResults()
{
    autosave();
    if (path().isEmpty() || m_outdated)
        return;
    save(path(), Overwrite::OnlyWhatWasRead, [this](const Result<void> &saved) {
        if (saved)
            return;
        if (saved.error().kind != ErrorKind::Refused)
            m_retry.start(retryInterval);
        m_resultTrouble = tr("The result is not in the workspace’s file yet. %1").arg(saved.error().text());
        emit changed();
    });
}

void OpenWorkspace::autosave()
{
    m_autosaveSoon.stop();
    // An empty window, or a look at the demo bench, is not the state to come back to.
    if (m_autosaves.hasOwn() || !path().isEmpty() || isModified())
        m_autosaves.store({{path(), m_saved.fingerprint, storable()}, holdsWork()});
    emit changed();
}

void OpenWorkspace::finish(bool discard)
{
    m_finished = true;
    m_autosaveSoon.stop();
    m_retry.stop();
    // A run that was stopped just now is still being saved. Once it is, it does not count as unsaved work.
    m_worker.finish();
    if (!discard && !m_written.path.isEmpty() && m_written.path == path() &&
        m_written.workspace == storable())
        m_saved = m_written;

    if (discard)
        m_autosaves.store({m_saved});
    else
        autosave();
    m_autosaves.finish();
}

} // namespace pinbench
