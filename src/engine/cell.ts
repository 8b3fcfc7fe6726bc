import {describe} from '../runtime/format'
import {isFunction, type AnyFunction} from '../runtime/values'

const UNSET = Symbol('unset')

/** Where a cell gets its value from when it is first read. */
export interface Definition {
  /** Written as a function, so a handle can stand in for it and follow its edits. */
  isFunction: boolean
  make(): unknown
}

/** What cells need of their program. */
export interface CellOwner {
  /** What the name means when the program does not define it. */
  builtin(name: string): {value: unknown} | undefined
  /** The cell that each function without a handle was first put in. */
  readonly homes: WeakMap<AnyFunction, Cell>
}

/** What one name means just now. Compiled code reads and writes its accessors. */
export class Cell {
  /** Whether anything has asked for the value since the cell was last given a meaning. */
  wasRead = false
  /** The value that the program's text gave it, whatever has been assigned since. */
  original: unknown = UNSET

  private readonly firstCall: AnyFunction = (...args) => this.resolveCallee()(...args)
  /** For a call. A plain field that skips the handle, so that one definition inlines in another. */
  callee = this.firstCall

  private current: unknown = UNSET
  private definition: Definition | undefined = undefined
  private declaredAs: 'let' | 'const' | undefined = undefined
  private isMaking = false
  private handle: AnyFunction | undefined = undefined

  constructor(
    readonly name: string,
    private readonly owner: CellOwner,
  ) {}

  get value(): unknown {
    const {current} = this
    return current === UNSET ? this.resolve() : current
  }

  set value(value: unknown) {
    if (this.declaredAs === 'const') {
      throw new TypeError(`${this.name} is a constant, so it cannot be given a new value`)
    }
    if (this.declaredAs && this.current === UNSET) throw this.missing()
    this.hold(value)
  }

  /** For `typeof`, which must not throw. */
  get valueIfAny(): unknown {
    this.wasRead = true
    return this.hasMeaning ? this.value : undefined
  }

  /** For the declaration of a file's variable. */
  set initialValue(value: unknown) {
    this.hold(this.remember(value))
  }

  /** Holds something that the program assigned to a name that it neither declared nor defined. */
  get isFreeVariable(): boolean {
    return !this.definition && this.current !== UNSET && this.current !== this.original
  }

  get isDefined(): boolean {
    return this.definition !== undefined
  }

  /** Starts afresh with this definition, or with none. */
  define(definition: Definition | undefined): void {
    this.definition = definition
    this.current = this.original = UNSET
    this.callee = this.firstCall
    this.declaredAs = undefined
    this.wasRead = false
  }

  /** Has a function made again at its next call, unless the program has put another in its place. */
  remake(): void {
    if (!this.definition?.isFunction || (this.current !== UNSET && this.current !== this.handle))
      return
    this.original = UNSET
    this.callee = this.firstCall
  }

  declare(kind: 'var' | 'let' | 'const'): void {
    this.define(undefined)
    if (kind === 'var') this.hold(undefined)
    else this.declaredAs = kind
  }

  private get hasMeaning(): boolean {
    return this.current !== UNSET || this.isDefined || this.fallback() !== undefined
  }

  private hold(value: unknown): void {
    this.current = value
    this.callee = isFunction(value) ? value : this.firstCall
  }

  private resolve(): unknown {
    const value = this.originalValue()
    if (this.isMaking) return value
    this.hold(value)
    if (this.definition?.isFunction && isFunction(value)) this.current = this.handleFor(value)
    return this.current
  }

  private resolveCallee(): AnyFunction {
    // A handle is made only when the function is used as a value.
    const value = this.current === UNSET ? this.originalValue() : this.current
    if (!isFunction(value)) {
      throw new TypeError(`${this.name} is not a function: it is ${describe(value)}`)
    }
    if (!this.isMaking) this.callee = value
    return value
  }

  private originalValue(): unknown {
    this.wasRead = true
    if (this.original !== UNSET) return this.original
    if (!this.definition || this.isMaking) {
      // In `log: timestamped(log)`, the inner name still means the built-in.
      const fallback = this.fallback()
      if (!fallback) throw this.missing()
      return this.isMaking ? fallback.value : (this.original = fallback.value)
    }
    this.isMaking = true
    try {
      return this.remember(this.definition.make())
    } finally {
      this.isMaking = false
    }
  }

  private remember(value: unknown): unknown {
    const {homes} = this.owner
    if (isFunction(value) && !this.definition?.isFunction && !homes.has(value)) {
      homes.set(value, this)
    }
    return (this.original = value)
  }

  private fallback(): {value: unknown} | undefined {
    return this.declaredAs ? undefined : this.owner.builtin(this.name)
  }

  private missing(): ReferenceError {
    if (this.isMaking) return new ReferenceError(`${this.name} is used in its own definition`)
    if (this.declaredAs) return new ReferenceError(`${this.name} is used before it has a value`)
    return new ReferenceError(`${this.name} is not defined`)
  }

  /** One function for the life of the cell, which passes each call on to the latest body. */
  private handleFor(body: AnyFunction): AnyFunction {
    const latest = () => this.originalValue() as AnyFunction
    this.handle ??= function (this: unknown, ...args: unknown[]): unknown {
      return new.target ? Reflect.construct(latest(), args, new.target) : latest().apply(this, args)
    }
    Object.setPrototypeOf(this.handle, Object.getPrototypeOf(body))
    return Object.defineProperties(this.handle, {
      name: {value: this.name},
      length: {value: body.length},
    })
  }
}
