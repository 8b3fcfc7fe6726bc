import type {Report} from '../../sandbox'
import type {Reason} from '../../storage/history'
import type {ProjectFile} from '../../storage/project-source'
import type {StoredProject} from '../../storage/stored-project'

const EDITING_MILLISECONDS = 3 * 60_000
/** Code is often broken between two keys, so getting past that is no milestone every time. */
const MENDED_MILLISECONDS = 60_000
/** A deletion is large if it takes this many characters, or most of a file. */
const LARGE_DELETION = 200

/** Decides when a project's code goes into its history. */
export class VersionKeeper {
  private lastEditingAt = -Infinity
  private lastGreenAt = -Infinity
  private hasFailed = false
  private wasBroken = false

  constructor(private readonly stored: StoredProject) {}

  beforeEdit(file: ProjectFile, deleted: number): void {
    const isLarge = deleted >= LARGE_DELETION || deleted > Math.max(10, file.text.length / 2)
    const isDue = Date.now() - this.lastEditingAt >= EDITING_MILLISECONDS
    if (isDue) this.lastEditingAt = Date.now()
    if (isLarge || isDue) this.keep(isLarge ? 'deletion' : 'editing')
  }

  /** Takes the report of each text on which every test has run. */
  afterCheck({verdict, total}: Report): void {
    const isMended = this.wasBroken && Date.now() - this.lastGreenAt >= MENDED_MILLISECONDS
    if (verdict === 'passed' && total > 0 && (this.hasFailed || isMended)) {
      this.lastGreenAt = Date.now()
      if (!this.stored.isOnLoan) this.keep('green')
    }
    this.wasBroken = verdict === 'broken'
    if (!this.wasBroken) this.hasFailed = verdict === 'failed'
  }

  keep(reason: Reason): void {
    this.stored.history.keep(reason, this.stored.project.files)
  }
}
