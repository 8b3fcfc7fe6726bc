import * as v from 'valibot'
import {isSameFiles} from '../merge'
import {projectSchema, readRecord, UnreadableRecord, versioned, versionSchema} from '../records'
import type {Shelf} from '../shelf'
import {TransferError} from './transfer-error'

const FORMAT = 'verse-backup'

const entrySchema = v.object({
  ...projectSchema.entries,
  id: v.pipe(v.string(), v.regex(/^[\w-]+$/)),
  state: v.optional(v.string()),
  history: v.array(versionSchema),
})

const backupSchema = v.object({projects: v.array(entrySchema)})

type Entry = v.InferOutput<typeof entrySchema>

/** Every project with its state and history. `unreadable` counts the records that are left out. */
export async function backUp(shelf: Shelf): Promise<{file: File; unreadable: number}> {
  const entries: string[] = []
  let unreadable = 0
  for (const listing of await shelf.list()) {
    const stored = 'project' in listing ? await shelf.open(listing.id).catch(() => {}) : undefined
    if (!stored || stored.stateProblem) unreadable++
    if (!stored) continue
    const {id, project, stateText: state} = stored
    const entry: Entry = {id, ...project, state, history: await stored.history.list()}
    entries.push(`${entries.length > 0 ? ',' : ''}\n${JSON.stringify(entry)}`)
  }

  // In parts, because all projects together may be longer than a string can be.
  const head = JSON.stringify(versioned({format: FORMAT, projects: []})).slice(0, -2)
  const name = `verse-backup-${new Date().toISOString().slice(0, 10)}.json`
  return {
    file: new File([head, ...entries, '\n]}\n'], name, {type: 'application/json'}),
    unreadable,
  }
}

export interface Restored {
  /** The ids of the projects that were added and are not deleted. */
  added: string[]
  /** How many were there already, just as the backup has them. */
  unchanged: number
}

/** Never overwrites: a project that has changed since the backup gets the old one beside it. */
export async function restoreBackup(shelf: Shelf, text: string): Promise<Restored> {
  const restored: Restored = {added: [], unchanged: 0}
  for (const {id, state, history, ...project} of readBackup(text)) {
    const present = await shelf.open(id).catch(() => 'unreadable' as const)
    const isSame =
      typeof present === 'object' &&
      isSameFiles(present.project.files, project.files) &&
      present.stateText === state

    if (isSame) {
      const comesBack = present.project.deletedAt !== undefined && project.deletedAt === undefined
      if (comesBack) shelf.change(present, {})
      if (comesBack) restored.added.push(id)
      else restored.unchanged++
      present.history.add(history)
      continue
    }
    const stored = present
      ? shelf.create({...project, name: `${project.name} (from backup)`})
      : shelf.create(project, id)
    stored.saveState(state)
    stored.history.add(history)
    if (project.deletedAt === undefined) restored.added.push(stored.id)
  }
  return restored
}

function readBackup(text: string): Entry[] {
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch {
    if (text.slice(0, 100).includes(FORMAT))
      throw new TransferError('This backup is cut off or damaged.')
  }
  if (!v.is(v.object({format: v.literal(FORMAT)}), data)) {
    throw new TransferError('This JSON file is not a Verse backup.')
  }
  try {
    return readRecord(backupSchema, data).projects
  } catch (error) {
    throw error instanceof UnreadableRecord
      ? new TransferError(`This backup ${error.message}.`)
      : error
  }
}
