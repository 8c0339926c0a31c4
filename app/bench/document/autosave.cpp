#include "app/bench/document/autosave.h"

#include "app/bench/document/workspace_json.h"
#include "app/bench/files/json_file.h"
#include "protocols/base/disk.h"
#include "protocols/base/text.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

namespace pinbench {

using namespace std::chrono_literals;

namespace {

/// Of those that hold no work.
constexpr qsizetype mostSpareAutosaves = 5;

QDir autosaveFolder()
{
    return {userDataPath(u"autosave"_s)};
}

QString newAutosavePath()
{
    return autosaveFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + u".pinbench"_s);
}

std::shared_ptr<QLockFile> lockFor(const QString &path)
{
    auto lock = std::make_shared<QLockFile>(path + u".lock"_s);
    // The lock is stale when its process has ended, and never by its age.
    lock->setStaleLockTime(0ms);
    return lock;
}

bool isInUse(const QString &path)
{
    return QFile::exists(path + u".lock"_s) && !lockFor(path)->tryLock(0ms);
}

/// Version 0.1.0 had two states for all windows.
void moveInOldStates()
{
    for (const QString &name : {u"set-aside.pinbench"_s, u"last.pinbench"_s}) {
        if (QFile::exists(userDataPath(name)) && autosaveFolder().mkpath(u"."_s))
            QFile::rename(userDataPath(name), newAutosavePath());
    }
}

/// Those old states tell neither whether they hold work, nor which version of their file they began with.
void completeOldState(Autosave &autosave)
{
    WorkspaceFile &state = autosave.state;
    autosave.holdsWork = state.workspace.holdsWork();
    if (const Result<WorkspaceFile> file = readWorkspaceFile(state.path); !state.path.isEmpty() && file) {
        autosave.holdsWork = file->workspace != state.workspace;
        if (QFileInfo(state.path).lastModified() <= autosave.time)
            state.fingerprint = file->fingerprint;
    }
}

Result<Autosave> autosaveFromJson(const QJsonObject &object)
{
    TRY_LET(workspace, workspaceFromJson(object));
    const Fingerprint fingerprint{object[u"file_fingerprint"].toString().toLatin1()};
    return Autosave{{object[u"file"].toString(), fingerprint, workspace}, object[u"holds_work"].toBool()};
}

Result<Autosave> readAutosave(const QFileInfo &file)
{
    TRY_LET(object, readJsonObject(file.filePath()));
    Result<Autosave> autosave = autosaveFromJson(object);
    if (!autosave)
        return badFile(file.filePath(), 0, autosave.error().text());
    autosave->path = file.filePath();
    autosave->time = file.lastModified();
    if (!object.contains(u"holds_work"))
        completeOldState(*autosave);
    return autosave;
}

QList<Result<Autosave>> unusedAutosaves()
{
    QList<Result<Autosave>> autosaves;
    const QFileInfoList files = autosaveFolder().entryInfoList({u"*.pinbench"_s}, QDir::Files, QDir::Time);
    for (const QFileInfo &file : files) {
        if (!isInUse(file.filePath()))
            autosaves.append(readAutosave(file));
    }
    return autosaves;
}

void deleteSpareAutosaves()
{
    qsizetype spares = 0;
    const QList<Result<Autosave>> autosaves = unusedAutosaves();
    for (const Result<Autosave> &autosave : autosaves) {
        if (autosave && !autosave->holdsWork && ++spares > mostSpareAutosaves)
            Autosaves::discard(*autosave);
    }
}

Result<void> writeAutosave(const QString &path, QLockFile &lock, const Autosave &autosave)
{
    autosaveFolder().mkpath(u"."_s);
    const bool first = !lock.isLocked() && lock.tryLock(0ms);
    QJsonObject object = workspaceToJson(autosave.state.workspace);
    insertUnlessEmpty(object, u"file", autosave.state.path);
    insertUnlessEmpty(object, u"file_fingerprint", QString::fromLatin1(autosave.state.fingerprint.hex));
    object.insert(u"holds_work", autosave.holdsWork);
    TRY(writeJsonFile(path, object));
    if (first)
        deleteSpareAutosaves();
    return {};
}

} // namespace

QString Autosave::title() const
{
    if (!state.path.isEmpty())
        return QFileInfo(state.path).fileName();
    QStringList names;
    for (const WorkspaceBoard &board : state.workspace.boards)
        names.append(board.title());
    return names.isEmpty()
               ? Tr::tr("%n signal(s)", nullptr, static_cast<int>(state.workspace.signalSet.all().size()))
               : firstFew(names, 3);
}

Autosaves::Autosaves() : m_path(newAutosavePath()), m_lock(lockFor(m_path))
{
    moveInOldStates();
    m_retry.setSingleShot(true);
    connect(&m_retry, &QTimer::timeout, this, [this] {
        if (!m_writing)
            writeWaiting();
    });
}

Autosaves::~Autosaves()
{
    finish();
}

QList<Result<Autosave>> Autosaves::leftBehind() const
{
    QList<Result<Autosave>> autosaves = unusedAutosaves();
    autosaves.removeIf([this](const Result<Autosave> &each) { return each && each->path == m_path; });
    return autosaves;
}

Result<void> Autosaves::takeOver(const Autosave &autosave)
{
    const std::shared_ptr<QLockFile> lock = lockFor(autosave.path);
    if ((!lock->tryLock(0ms) && lock->error() == QLockFile::LockFailedError) || !QFile::exists(autosave.path))
        return invalid(tr("Another window has opened or discarded this state."));
    m_waiting.reset();
    m_worker.run([path = m_path, old = m_lock] {
        QFile::remove(path);
        old->unlock();
    });
    m_path = autosave.path;
    m_lock = lock;
    m_hasOwn = true;
    return {};
}

void Autosaves::letGo()
{
    m_path = newAutosavePath();
    m_lock = lockFor(m_path);
}

void Autosaves::discard(const Autosave &autosave)
{
    if (!isInUse(autosave.path))
        QFile::remove(autosave.path);
}

void Autosaves::store(const Autosave &autosave)
{
    m_hasOwn = true;
    m_waiting = autosave;
    if (!m_writing)
        writeWaiting();
}

void Autosaves::writeWaiting()
{
    m_writing = m_waiting.has_value();
    if (!m_waiting)
        return;
    const Autosave autosave = *m_waiting;
    m_waiting.reset();
    m_worker.run([path = m_path, lock = m_lock, autosave] { return writeAutosave(path, *lock, autosave); },
                 [this, autosave, path = m_path](const Result<void> &written) {
                     const QString trouble =
                         written ? QString()
                                 : tr("The present state will not come back after a restart. %1")
                                       .arg(written.error().text());
                     if (std::exchange(m_trouble, trouble) != trouble)
                         emit troubleChanged();
                     if (written || m_waiting || path != m_path)
                         return writeWaiting();
                     m_writing = false;
                     m_waiting = autosave;
                     m_retry.start(retryInterval);
                 });
}

void Autosaves::finish()
{
    if (m_waiting)
        writeWaiting();
    m_worker.finish();
}

} // namespace pinbench
