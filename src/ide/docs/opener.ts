import {createContext} from 'react'
import type {ProjectFile} from '../../storage/project-source'
import {UnreadableRecord} from '../../storage/records'
import type {Pane} from '../output/Tabs'
import {openProject} from '../projects/project-actions'
import {forgetShareLink, lastProject} from '../workbench/first-project'
import type {Workbench} from '../workbench/workbench'
import {mainFileOf} from './block-program'
import {steps, type Step} from './tutorial'

export interface Stage {
  show(pane: Pane): void
  run(): void
}

/** Opens the programs of the docs, each as a project of its own, so that no work is overwritten. */
export class Opener {
  /** Steps open one at a time, or a double click would make the same project twice. */
  private lastOpening = Promise.resolve()

  constructor(
    private readonly workbench: Workbench,
    readonly stage: Stage,
  ) {}

  /** It is on loan, so looking at many examples leaves nothing behind in the list of projects. */
  async openExample(title: string, files: ProjectFile[]): Promise<void> {
    const {workbench, stage} = this
    const {shelf, notices} = workbench
    forgetShareLink()
    await workbench.open(shelf.borrow({name: `Example: ${title}`, files}))
    const goBack = async () => workbench.open(await lastProject(shelf, notices))
    notices.show({
      topic: 'project',
      text: 'This is an example. It becomes a project of your own at your first edit.',
      actions: [{label: 'Back to my project', act: goBack}],
    })
    stage.show('screen')

    const session = workbench.session.get()
    await session.checking.whenLoaded()
    const {loaded} = session.checking
    if (session !== workbench.session.get() || loaded?.hasDisplay) return
    if (loaded?.hasRun) stage.run()
    else stage.show('test')
  }

  openStep(step: Step): Promise<void> {
    return (this.lastOpening = this.lastOpening.then(() => this.openOrCreate(step)))
  }

  /** The furthest step that has a project. */
  async furthestStep(): Promise<Step | undefined> {
    const {shelf} = this.workbench
    const stored = await Promise.all(
      steps.map(({projectId}) => shelf.open(projectId).catch(() => {})),
    )
    return steps.findLast(
      (_, index) => stored[index] && stored[index].project.deletedAt === undefined,
    )
  }

  /** For the step that is open. */
  restart({starter}: Step): void {
    const {notices} = this.workbench
    const session = this.workbench.session.get()
    const {files} = session
    session.replaceFiles([mainFileOf(starter)], 'restore')
    function undo(): void {
      notices.hide('project')
      session.replaceFiles(files, 'restore')
    }
    notices.show({
      topic: 'project',
      text: 'The step is back at its start. Your code is still in the history.',
      actions: [{label: 'Undo', act: undo}],
    })
  }

  private async openOrCreate({projectId, number, title, starter}: Step): Promise<void> {
    const {workbench} = this
    if (workbench.session.get().stored.id === projectId) return
    // A damaged record is reported. If storage itself fails, the step goes on in memory.
    const isThere = await workbench.shelf
      .open(projectId)
      .then(Boolean, (error) => error instanceof UnreadableRecord)
    if (isThere) return openProject(workbench, projectId)
    const source = {name: `Step ${number}: ${title}`, files: [mainFileOf(starter)]}
    await workbench.open(workbench.shelf.create(source, projectId))
  }
}

export const OpenerContext = createContext<Opener>(undefined!)
