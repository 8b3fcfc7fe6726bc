import {isLyricFile} from '../../sandbox'
import {reasonFor} from '../../storage/database'
import {MAIN_FILE, type ProjectSource} from '../../storage/project-source'
import {UnreadableRecord} from '../../storage/records'
import {DAYS_IN_BIN} from '../../storage/shelf'
import {latestProject} from '../workbench/first-project'
import type {Workbench} from '../workbench/workbench'

const BLANK_FILE = 'define({\n  \n})\n'

export function createProject(workbench: Workbench, name: string): Promise<void> {
  return workbench.open(
    workbench.shelf.create({name, files: [{name: MAIN_FILE, text: BLANK_FILE}]}),
  )
}

export async function createFromExample(
  workbench: Workbench,
  source: ProjectSource,
): Promise<void> {
  await workbench.open(workbench.shelf.create(source))
  workbench.screenRequest.set({})
  // RUN takes a notice with this topic away.
  workbench.notices.show({
    topic: 'run',
    text: `“${source.name}” is your own copy, to change as you like. RUN starts it.`,
  })
}

/** Opening a deleted project brings it back. */
export async function openProject(workbench: Workbench, id: string): Promise<void> {
  const {shelf, notices} = workbench
  try {
    const stored = await shelf.open(id)
    if (!stored) return notices.show({topic: 'unreadable', text: 'That project no longer exists.'})
    if (stored.project.deletedAt !== undefined) shelf.change(stored, {})
    notices.hide('deleted')
    await workbench.open(stored)
  } catch (error) {
    const why =
      error instanceof UnreadableRecord ? error.message : `cannot be read: ${reasonFor(error)}`
    notices.show({topic: 'unreadable', text: `That project ${why}. It has been left untouched.`})
  }
}

export async function duplicateProject(workbench: Workbench): Promise<void> {
  const {stored, runner} = workbench.session.get()
  await runner.stop()
  const {name, files} = stored.project
  const copy = workbench.shelf.create({name: `${name} (copy)`, files})
  copy.saveState(stored.stateText)
  await workbench.open(copy)
}

export async function deleteProject(workbench: Workbench): Promise<void> {
  const {shelf, notices} = workbench
  const {stored} = workbench.session.get()
  shelf.change(stored, {deletedAt: Date.now()})
  await workbench.open(await latestProject(shelf))
  notices.show({
    topic: 'deleted',
    text: `“${stored.project.name}” was deleted. It stays in the list of projects for ${DAYS_IN_BIN} days.`,
    actions: [{label: 'Undo', act: () => openProject(workbench, stored.id)}],
  })
}

export function newFile(workbench: Workbench, name: string): void {
  const session = workbench.session.get()
  session.change({files: [...session.files, {name, text: isLyricFile({name}) ? '' : BLANK_FILE}]})
  session.fileName.set(name)
  session.commandEditor('focus')
}

export function renameFile(workbench: Workbench, name: string): void {
  const session = workbench.session.get()
  const old = session.fileName.get()
  session.change({files: session.files.map((file) => (file.name === old ? {...file, name} : file))})
}

export function deleteFile(workbench: Workbench): void {
  const session = workbench.session.get()
  const index = session.files.findIndex(({name}) => name === session.fileName.get())
  const file = session.files[index]!
  session.replaceFiles(session.files.toSpliced(index, 1), 'deletion')

  function undo(): void {
    workbench.notices.hide('project')
    if (!session.files.some(({name}) => name === file.name)) {
      session.change({files: session.files.toSpliced(index, 0, file)})
    }
    session.fileName.set(file.name)
  }
  workbench.notices.show({
    topic: 'project',
    text: `${file.name} was deleted. It is still in the history.`,
    actions: [{label: 'Undo', act: undo}],
  })
}
