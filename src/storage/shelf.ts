import {Database} from './database'
import {keys, projectSchema, readRecord, stateSchema, UnreadableRecord} from './records'
import {versioned, workspaceSchema, type Project} from './records'
import {Writer, type SaveStatus} from './writer'

export interface Opened {
  project: Project
  savedState?: string
  /** Why this is not the project that was open last. */
  warning?: string
}

/** The projects that this browser keeps. */
export class Shelf {
  private readonly database = new Database()
  private readonly writer: Writer

  constructor(onStatus: (status: SaveStatus) => void) {
    this.writer = new Writer(this.database, onStatus)
  }

  /** Opens the last project, or else a new one. What cannot be read is left as it is. */
  async openLast(makeNew: () => Project): Promise<Opened> {
    let warning: string | undefined
    try {
      const opened = await this.readLast()
      if (opened) return opened
    } catch (error) {
      if (error instanceof UnreadableRecord) {
        warning = `Your last project ${error.message}. It has been left untouched, and this is a new one.`
      }
    }
    const project = makeNew()
    this.saveProject(project)
    this.writer.write(keys.workspace, versioned({lastProject: project.id}))
    return {project, warning}
  }

  saveProject(project: Project): void {
    this.writer.write(keys.project(project.id), project)
  }

  saveState(projectId: string, text: string | undefined): void {
    this.writer.write(keys.state(projectId), text === undefined ? undefined : versioned({text}))
  }

  private async readLast(): Promise<Opened | undefined> {
    const workspace = readRecord(workspaceSchema, await this.database.get(keys.workspace))
    if (!workspace) return undefined
    const [storedProject, storedState] = await Promise.all([
      this.database.get(keys.project(workspace.lastProject)),
      this.database.get(keys.state(workspace.lastProject)),
    ])
    const project = readRecord(projectSchema, storedProject)
    return project && {project, savedState: readRecord(stateSchema, storedState)?.text}
  }
}
