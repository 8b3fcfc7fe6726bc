import {tokenIn} from '../../storage/folder/address'
import type {SaveStatus} from '../../storage/outbox'
import {Shelf} from '../../storage/shelf'
import type {StoredProject} from '../../storage/stored-project'
import type {Place} from '../docs/manual'
import {Observable} from '../observable'
import {Session, type SessionHost} from '../session/session'
import {forgetShareLink, hasShareLink, lastProject, sharedProject} from './first-project'
import {Notices} from './notices'
import {Pause} from './pause'

/** Everything that outlasts one open project. */
export class Workbench {
  readonly session: Observable<Session>

  /** Set to a new object to bring the SCREEN tab to the front. */
  readonly screenRequest = new Observable({})

  /** A place for the DOCS tab to go to, until it has. */
  readonly docsRequest = new Observable<Place | undefined>(undefined)

  /** Whether the launch bar is open. */
  readonly isLaunching = new Observable(false)

  /** The id under which the open project was last made current. */
  private currentId?: string
  private hasAskedToPersist = false

  private constructor(
    readonly shelf: Shelf,
    readonly saveStatus: Observable<SaveStatus>,
    readonly notices: Notices,
    readonly pause: Pause,
    stored: StoredProject,
  ) {
    this.session = new Observable(this.sessionOf(stored))
    pause.subscribe(() => this.session.get().check())
  }

  static async start(): Promise<Workbench> {
    const saveStatus = new Observable<SaveStatus>({kind: 'saved'})
    const shelf = new Shelf((status) => saveStatus.set(status))
    const notices = new Notices()
    const token = tokenIn(location)
    const followFolder =
      token === undefined
        ? undefined
        : await import('../folder/open-folder').then(({openFolder}) => openFolder(shelf, token))
    const [pause] = await Promise.all([Pause.atStart(notices), shelf.recoverDrafts()])
    const stored = (await sharedProject(shelf, notices)) ?? (await lastProject(shelf, notices))
    const workbench = new Workbench(shelf, saveStatus, notices, pause, stored)
    followFolder?.(workbench)
    return workbench
  }

  async open(stored: StoredProject): Promise<void> {
    const session = this.session.get()
    if (stored === session.stored) return
    await session.runner.stop()
    void this.session.get().close()
    this.session.set(this.sessionOf(stored))
  }

  /** RUN is a request to run the code, so it also ends a pause. */
  run(): Promise<void> {
    this.pause.resume()
    this.notices.hide('run')
    return this.session.get().runner.start()
  }

  /** Opens a link that was put in the address, and leaves a shared project when Back takes it out. */
  async followAddress(): Promise<void> {
    const {shelf, notices} = this
    const isLeaving = !hasShareLink() && this.session.get().stored.isOnLoan
    const stored = await (isLeaving ? lastProject : sharedProject)(shelf, notices)
    if (stored) await this.open(stored)
  }

  private sessionOf(stored: StoredProject): Session {
    for (const topic of ['project', 'run', 'deleted elsewhere']) this.notices.hide(topic)
    this.currentId = undefined
    this.makeCurrent(stored)
    const session: Session = new Session(stored, {
      isPaused: this.pause.get,
      onChange: () => this.onChange(stored),
      onEvent: (event) => this.onEvent(stored, event),
    })

    if (stored.isOnLoan && hasShareLink()) {
      this.notices.show({
        topic: 'project',
        text: 'Someone shared this project with you. It becomes your own at your first edit.',
        actions: [{label: 'Keep it', act: () => session.change({})}],
      })
    } else if (stored.stateProblem) {
      this.notices.show({
        topic: 'project',
        text: `This project's saved state ${stored.stateProblem}. It is left untouched: a new state will go to a copy of the project.`,
      })
    }
    return session
  }

  private makeCurrent(stored: StoredProject): void {
    this.shelf.makeCurrent(stored)
    if (stored.isOnLoan) return
    this.currentId = stored.id
    forgetShareLink()
  }

  private onChange(stored: StoredProject): void {
    if (this.currentId !== stored.id) {
      this.notices.hide('project')
      this.makeCurrent(stored)
    }
    this.notices.hide('deleted elsewhere')
    // Firefox asks the user, so this waits until there is something worth keeping.
    if (!this.hasAskedToPersist) navigator.storage?.persist?.().catch(() => {})
    this.hasAskedToPersist = true
  }

  private onEvent(stored: StoredProject, event: Parameters<SessionHost['onEvent']>[0]): void {
    const {name, deletedAt} = stored.project
    if (event.type === 'forked') {
      this.makeCurrent(stored)
      this.notices.show({
        topic: 'project',
        text: `The stored ${event.cause} of “${event.from}” is not the one that this tab started from. Both are kept: this tab now works on “${name}”.`,
      })
    } else if (event.type === 'run stopped') {
      this.notices.show({
        topic: 'run',
        text: "Another tab is using this program's state, so the program was stopped here. RUN goes on from the latest state.",
      })
    } else if (event.type === 'changed' && deletedAt !== undefined) {
      this.notices.show({
        topic: 'deleted elsewhere',
        text: `“${name}” was deleted in another tab. An edit here brings it back.`,
      })
    }
  }
}
