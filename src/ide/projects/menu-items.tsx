import type {ReactNode} from 'react'
import {isLyricFile} from '../../sandbox'
import {CODE_EXTENSIONS, fileNameProblem, folderNameProblem} from '../../storage/project-source'
import {COMMAND_KEYS, type EditorCommand} from '../editor/commands'
import {SettingsDialog} from '../editor/SettingsDialog'
import {chooseFiles} from '../choose-files'
import {Dialog} from '../Dialog'
import {lazyPart} from '../lazy-part'
import type {Session} from '../session/session'
import type {Workbench} from '../workbench/workbench'
import {NameDialog} from './NameDialog'
import {NewProjectDialog} from './NewProjectDialog'
import {deleteFile, deleteProject, duplicateProject} from './project-actions'
import {newFile, renameFile} from './project-actions'
import {ProjectsDialog} from './ProjectsDialog'
import {ShareDialog} from './ShareDialog'
import {addFiles, downloadBackup, downloadProject, exportApp, importFiles} from './transfers'

const HistoryDialog = lazyPart({
  name: 'The history',
  load: () => import('../history/HistoryDialog'),
  standIn: ({onClose}, failure) =>
    failure && (
      <Dialog title="History" onClose={onClose}>
        {failure}
      </Dialog>
    ),
})

export const LAUNCH_BAR = 'Launch bar…'

export type MenuItem = {label: string; keys?: string} & ({act(): unknown} | {dialog: ReactNode})

/** The project menu, in groups. The launch bar offers them too. */
export function menuItems(workbench: Workbench, onClose: () => void): MenuItem[][] {
  const session = workbench.session.get()
  const project = session.project.get()
  const fileName = session.fileName.get()
  const fileNames = project.files.map(({name}) => name)
  const {isInFolder} = session.stored
  const nameProblem = isInFolder ? folderNameProblem : fileNameProblem

  const namingFile = (title: string, verb: string, initial: string, act: typeof newFile) => ({
    label: `${title}…`,
    dialog: (
      <NameDialog
        {...{title, verb, initial, onClose}}
        complete={(name) => (/\.\w+$/.test(name) ? name : name + CODE_EXTENSIONS[0])}
        problemWith={(name) =>
          nameProblem(
            name,
            fileNames.filter((other) => other !== initial),
          )
        }
        onName={(name) => act(workbench, name)}
      >
        {() => (
          <p className="muted">
            A name that ends in <code>.ll</code> makes it Lyric, a Lisp.
          </p>
        )}
      </NameDialog>
    ),
  })
  const editing = (label: string, command: EditorCommand) => editorItem(session, label, command)
  // A folder is renamed and deleted on disk.
  const unlessInFolder = (item: MenuItem) => (isInFolder ? [] : [item])

  return [
    [
      {label: LAUNCH_BAR, keys: 'Mod-k', act: () => workbench.isLaunching.set(true)},
      {label: 'Projects…', dialog: <ProjectsDialog workbench={workbench} onClose={onClose} />},
      {label: 'New project…', dialog: <NewProjectDialog workbench={workbench} onClose={onClose} />},
      ...unlessInFolder({
        label: 'Rename project…',
        dialog: (
          <NameDialog
            title="Rename project"
            verb="Rename"
            initial={project.name}
            onName={(name) => session.change({name})}
            onClose={onClose}
          />
        ),
      }),
      {label: 'Duplicate project', act: () => duplicateProject(workbench)},
      ...unlessInFolder({label: 'Delete project', act: () => deleteProject(workbench)}),
      {label: 'History…', dialog: <HistoryDialog session={session} onClose={onClose} />},
    ],
    [
      namingFile('New file', 'Create', '', newFile),
      {label: 'Add files…', act: () => chooseFiles((files) => addFiles(workbench, files))},
      ...(fileNames.length > 1
        ? [
            namingFile('Rename file', 'Rename', fileName, renameFile),
            {label: `Delete ${fileName}`, act: () => deleteFile(workbench)},
          ]
        : []),
    ],
    [
      ...(isLyricFile({name: fileName}) ? [editing('Evaluate the form', 'evaluate')] : []),
      editing('Find and replace…', 'find'),
      editing('Format file', 'format'),
      editing('Rename everywhere…', 'rename'),
      editing('Go to definition', 'definition'),
      editing('Help at the cursor', 'help'),
      {label: 'Editor settings…', dialog: <SettingsDialog onClose={onClose} />},
    ],
    [
      {label: 'Share link…', dialog: <ShareDialog source={project} onClose={onClose} />},
      {label: 'Export as app', act: () => exportApp(workbench)},
      {label: 'Download', act: () => downloadProject(workbench)},
      {label: 'Import…', act: () => chooseFiles((files) => importFiles(workbench, files))},
    ],
    [
      {label: 'Back up everything', act: () => downloadBackup(workbench)},
      {
        label: 'Restore a backup…',
        act: () => chooseFiles((files) => importFiles(workbench, files)),
      },
    ],
  ]
}

export function editorItem(session: Session, label: string, command: EditorCommand): MenuItem {
  return {label, keys: COMMAND_KEYS[command][0], act: () => session.commandEditor(command)}
}
