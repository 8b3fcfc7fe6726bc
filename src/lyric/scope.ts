import type {Bindings} from './bindings'
import type {Name, Value} from './values'

/** The variables of one call, `let` or `match`. They are few, so a search is quicker than a map. */
export class Scope {
  /** @param home Set on the outermost scope of a lambda that came from another process. */
  constructor(
    /** Shared with the lambda, until `def` adds one. */
    public names: readonly Value[],
    public values: Value[],
    public parent: Scope | undefined,
    public home: Bindings | undefined = undefined,
  ) {}

  indexOf(name: Name): number {
    const {names} = this
    for (let index = 0; index < names.length; index++) if (names[index] === name) return index
    return -1
  }

  define(name: Name, value: Value): void {
    const index = this.indexOf(name)
    if (index < 0) this.names = [...this.names, name]
    this.values[index < 0 ? this.values.length : index] = value
  }
}
