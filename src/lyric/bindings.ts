import type {Session} from './session'
import type {Name, Value} from './values'

const PAGE_SIZE = 16
const NONE: never[] = []

interface Page {
  values: (Value | undefined)[]
  /** Only the bindings that hold this token may write to it. */
  owner: object
}

/** Every name that has a slot, by its slot. */
const slotted: Name[] = []

/**
 * The top-level variables of one process. A fork shares its pages until either side writes to one,
 * so a spawn costs the same however much has been defined.
 */
export class Bindings {
  /** The REPL whose host takes this process's log and questions, in place of the screen. */
  terminal: number | undefined = undefined
  /** The names whose values have variables of their own, which a fork must not share. */
  stateful: readonly Name[] = NONE

  private pages: (Page | undefined)[] = NONE
  /** Unset while `pages` is shared. */
  private token: object | undefined = undefined

  constructor(readonly session: Session) {}

  get(name: Name): Value | undefined {
    const {slot} = name
    const value =
      slot < 0 ? undefined : this.pages[(slot / PAGE_SIZE) | 0]?.values[slot % PAGE_SIZE]
    return value === undefined ? name.builtin : value
  }

  set(name: Name, value: Value | undefined, isStateful: boolean): void {
    if (name.slot < 0) name.slot = slotted.push(name) - 1
    this.pageToWrite((name.slot / PAGE_SIZE) | 0).values[name.slot % PAGE_SIZE] = value
    if (isStateful === this.stateful.includes(name)) return
    this.stateful = isStateful
      ? [...this.stateful, name]
      : this.stateful.filter((other) => other !== name)
  }

  /** Those that the process has defined. */
  get names(): Name[] {
    return this.pages.flatMap((page, number) =>
      (page?.values ?? []).flatMap((value, index) =>
        value === undefined ? [] : slotted[number * PAGE_SIZE + index]!,
      ),
    )
  }

  /** The values of the `stateful` names are still shared: see `isolate.ts`. */
  fork(): Bindings {
    const fork = new Bindings(this.session)
    fork.terminal = this.terminal
    fork.stateful = this.stateful
    fork.pages = this.pages
    this.token = undefined
    return fork
  }

  private pageToWrite(number: number): Page {
    if (!this.token) this.pages = this.pages.slice()
    const owner = (this.token ??= {})
    const page = this.pages[number]
    if (page?.owner === owner) return page
    return (this.pages[number] = {
      values: page?.values.slice() ?? Array(PAGE_SIZE).fill(undefined),
      owner,
    })
  }
}
