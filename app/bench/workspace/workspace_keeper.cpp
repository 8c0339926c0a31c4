#include "app/bench/workspace/workspace_keeper.h"

#include "app/bench/json/json_file.h"
#include "protocols/base/disk.h"
#include "protocols/base/text.h"

#include <QFileInfo>
#include <QSettings>

namespace pinbench {
namespace {

constexpr qsizetype mostRecentFiles = 8;

QString lastStatePath()
{
    return userDataPath(u"last.pinbench"_s);
}

} // namespace

WorkspaceKeeper::WorkspaceKeeper(Bench &bench)
    : m_bench(bench), m_saved(workspaceToJson({})), m_stored(m_saved)
{
    connect(&m_timer, &QTimer::timeout, this, &WorkspaceKeeper::storeLastState);
    m_timer.start(1s);
}

bool WorkspaceKeeper::isModified() const
{
    return workspaceToJson(m_bench.workspace()) != m_saved;
}

QStringList WorkspaceKeeper::recentFiles()
{
    return QSettings(settingsPath(), QSettings::IniFormat).value(u"recent"_s).toStringList();
}

QString WorkspaceKeeper::setAsidePath()
{
    return userDataPath(u"set-aside.pinbench"_s);
}

QString WorkspaceKeeper::settingsPath()
{
    return userDataPath(u"window.ini"_s);
}

void WorkspaceKeeper::markSavedAt(const QString &path)
{
    m_path = path.isEmpty() ? QString() : QFileInfo(path).absoluteFilePath();
    m_saved = workspaceToJson(m_bench.workspace());
    if (!m_path.isEmpty()) {
        QStringList recent = QStringList(m_path) + recentFiles();
        recent.removeDuplicates();
        QSettings settings(settingsPath(), QSettings::IniFormat);
        settings.setValue(u"recent"_s, recent.mid(0, mostRecentFiles));
    }
    storeLastState();
    emit changed();
}

Result<void> WorkspaceKeeper::adopt(const Workspace &workspace, const QString &path)
{
    TRY(m_bench.replaceBoards(workspace));
    markSavedAt(path);
    return {};
}

Result<void> WorkspaceKeeper::save(const QString &path)
{
    TRY(writeJsonFile(path, workspaceToJson(m_bench.workspace())));
    markSavedAt(path);
    return {};
}

Result<void> WorkspaceKeeper::restoreLastState()
{
    if (!QFile::exists(lastStatePath()))
        return {};
    TRY_LET(workspace, readWorkspace(lastStatePath()));
    TRY_LET(stored, readJsonObject(lastStatePath()));
    TRY(m_bench.replaceBoards(workspace));
    m_ownsLastState = true;
    m_stored = stored;
    m_path = stored[u"file"].toString();
    if (!m_path.isEmpty())
        m_saved = workspaceToJson(readWorkspace(m_path).value_or(Workspace()));
    emit changed();
    return {};
}

void WorkspaceKeeper::storeLastState()
{
    const Workspace workspace = m_bench.workspace();
    // A look at the demo bench is not worth pushing out a real job for.
    if (!m_ownsLastState && m_path.isEmpty() && std::ranges::all_of(workspace.boards, &WorkspaceBoard::demo))
        return;
    QJsonObject state = workspaceToJson(workspace);
    if (!m_path.isEmpty())
        state.insert(u"file", m_path);
    if (std::exchange(m_stored, state) == state)
        return;
    if (!std::exchange(m_ownsLastState, true) && QFile::exists(lastStatePath())) {
        QFile::remove(setAsidePath());
        QFile::rename(lastStatePath(), setAsidePath());
    }
    if (const Result<void> written = writeJsonFile(lastStatePath(), state); !written)
        emit troubled(
            tr("The present state will not come back after a restart. %1").arg(written.error().text()));
    emit changed();
}

} // namespace pinbench
