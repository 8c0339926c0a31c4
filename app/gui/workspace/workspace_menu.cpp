#include "app/gui/workspace/workspace_menu.h"

#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/files.h"

#include <QDir>
#include <QMenu>

namespace pinbench {

WorkspaceMenu::WorkspaceMenu(Bench &bench, QMenu &menu, QWidget &window, Guard guard)
    : QObject(&window), m_keeper(bench), m_window(window), m_guard(std::move(guard))
{
    menu.addAction(tr("&New workspace"), this, [this] { replaceWith({}, {}); });
    menu.addAction(tr("&Open workspace…"), QKeySequence::Open, this, [this] {
        askFileToOpen(&m_window, tr("Open workspace"), tr("Workspaces (*.pinbench)"),
                      std::bind_front(&WorkspaceMenu::open, this));
    });
    m_recent = menu.addMenu(tr("Open &recent"));
    menu.addAction(tr("Open &example workspace"), this, [this] { open(u":/examples/demo.pinbench"_s); });
    menu.addAction(tr("&Save workspace"), QKeySequence::Save, this, [this] {
        if (m_keeper.path().isEmpty())
            saveAs();
        else
            saveTo(m_keeper.path());
    });
    menu.addAction(tr("Save &workspace as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &WorkspaceMenu::saveAs);
    connect(&menu, &QMenu::aboutToShow, this, &WorkspaceMenu::fillRecent);
    connect(&m_keeper, &WorkspaceKeeper::changed, this, &WorkspaceMenu::showTitle);
    connect(&m_keeper, &WorkspaceKeeper::troubled, this, &WorkspaceMenu::failed);
}

void WorkspaceMenu::open(const QString &path)
{
    const Result<Workspace> workspace = readWorkspace(path);
    // What Pinbench itself keeps is not the user's file to save into.
    if (workspace)
        replaceWith(*workspace,
                    path.startsWith(u':') || path == WorkspaceKeeper::setAsidePath() ? QString() : path);
    else
        emit failed(workspace.error().text());
}

void WorkspaceMenu::restoreLastState()
{
    if (const Result<void> restored = m_keeper.restoreLastState(); !restored)
        emit failed(tr("The last state could not be brought back. %1").arg(restored.error().text()));
    emit boardsReplaced();
}

void WorkspaceMenu::replaceWith(const Workspace &workspace, const QString &path)
{
    const auto replace = [this, workspace, path] {
        m_guard([this, workspace, path] {
            if (const Result<void> adopted = m_keeper.adopt(workspace, path); !adopted)
                emit failed(adopted.error().text());
            emit boardsReplaced();
        });
    };
    if (m_keeper.isModified())
        askToConfirm(&m_window, tr("Discard the changes to the workspace?"),
                     tr("Its boards, names and labels have not been saved as they are now."), replace);
    else
        replace();
}

void WorkspaceMenu::saveAs()
{
    askFileToSave(&m_window, tr("Save workspace"), tr("Workspaces (*.pinbench)"),
                  m_keeper.path().isEmpty() ? u"job.pinbench"_s : m_keeper.path(),
                  std::bind_front(&WorkspaceMenu::saveTo, this));
}

void WorkspaceMenu::saveTo(const QString &path)
{
    if (const Result<void> saved = m_keeper.save(path); !saved)
        emit failed(saved.error().text());
}

void WorkspaceMenu::fillRecent()
{
    m_recent->clear();
    const QStringList paths = WorkspaceKeeper::recentFiles();
    for (const QString &path : paths)
        m_recent->addAction(QDir::toNativeSeparators(path).replace(u'&', u"&&"_s), this,
                            [this, path] { open(path); });
    if (QFile::exists(WorkspaceKeeper::setAsidePath()))
        m_recent->addAction(tr("State that was set aside"), this,
                            [this] { open(WorkspaceKeeper::setAsidePath()); });
    m_recent->setEnabled(!m_recent->isEmpty());
}

void WorkspaceMenu::showTitle()
{
    const bool named = !m_keeper.path().isEmpty();
    m_window.setWindowModified(false);
    m_window.setWindowTitle(named ? QFileInfo(m_keeper.path()).completeBaseName() + u"[*]"_s : QString());
    m_window.setWindowModified(named && m_keeper.isModified());
}

} // namespace pinbench
