import type {ReplEntry, Unit} from '../compiler/build'
import {defineEntry} from '../library/reference'
import {anObject, need} from '../runtime/builtin'
import {VerseError} from '../runtime/errors'
import type {LyricProgram} from '../runtime/language'
import type {Problem} from '../runtime/problem'
import {siteOf, Trace, type Site} from '../runtime/trace'
import {isFunction, type AnyFunction, type Routine, type RoutineFunction} from '../runtime/values'
import type {Ambient, Context} from '../runtime/world'
import {Cell, type CellOwner} from './cell'
import {factoryOf, forgetFactory} from './factory'
import {globalIn} from './globals'
import type {Guard} from './guard'
import {Hooks} from './hooks'
import type {Layout, Placed} from './layout'
import {installLyric, lyric} from './lyric'
import {problemFrom} from './problems'
import {isTestName} from './test-name'

/** The `define()` registry: a cell for each name, filled by loading a build. */
export class Program implements Context, CellOwner {
  readonly trace = new Trace()
  readonly homes = new WeakMap<AnyFunction, Cell>()
  /** The top-level code that is running, or that threw. */
  loading?: Site

  private readonly cells = new Map<string, Cell>()
  private readonly cellsByFile = new Map<string, Map<string, Cell>>()
  private readonly replCells = new Map<string, Cell>()
  /** Definitions that only running the top level revealed, such as those of a spread. */
  private readonly computed = new Map<string, Site | undefined>()
  private readonly hooks: Hooks
  private readonly namespace: object
  private readAtLoad = new Set<string>()

  /** @param guard With a guard, the program runs the code that has loop guards. */
  constructor(
    public layout: Layout,
    public ambient: Ambient,
    public guard?: Guard,
  ) {
    this.namespace = new Proxy(Object.create(null), {
      get: (_, name) => (typeof name === 'string' ? this.cell(name).valueIfAny : undefined),
      set: (_, name, value) => Reflect.set(this.cell(String(name)), 'value', value),
      has: (_, name) => this.cell(String(name)).valueIfAny !== undefined,
    })
    this.hooks = new Hooks(this.trace, this.namespace, (given) => this.defineAll(given))
  }

  /** Hands every unit to the JavaScript engine, which throws if it rejects one. Nothing runs. */
  prepare(): void {
    for (const {unit} of this.layout.units) {
      this.loading = siteOf(unit.id, 1)
      factoryOf(unit, this.guard !== undefined)
    }
  }

  /** Runs the top level, calling `onStep` before each part of it that runs any code. */
  load(onStep?: (unit: Unit) => void): void {
    const {units, definitions} = this.layout
    for (const cell of this.cells.values()) if (!cell.isFreeVariable) cell.define(undefined)
    this.computed.clear()
    this.declareFileNames()
    for (const placed of definitions.values()) this.define(this.cell(placed.unit.name), placed)

    for (const placed of units) {
      const {unit} = placed
      const isValue = unit.role === 'value' && definitions.get(unit.name) === placed
      if (!isValue && unit.role !== 'statement') continue
      this.loading = siteOf(unit.id, 1)
      onStep?.(unit)
      if (isValue) this.definition(unit.name)
      else this.run(placed)
    }
    if (this.layout.hasLyric) this.defineLyricTests()
    this.loading = undefined
    this.readAtLoad = new Set()
    for (const cell of this.cells.values()) if (cell.wasRead) this.readAtLoad.add(cell.name)
  }

  /**
   * Takes up an edit. The top level runs again only if the edit could change what it did.
   * Returns whether it changed anything but tests.
   */
  swap(layout: Layout): boolean {
    const old = this.layout
    layout.inherit(old)
    this.layout = layout

    const changed = [...new Set([...old.definitions.keys(), ...layout.definitions.keys()])].filter(
      (name) => old.definitions.get(name)?.unit !== layout.definitions.get(name)?.unit,
    )
    // A recording keeps the units that were replaced, and need not keep their compiled code.
    for (const name of changed) {
      const replaced = old.definitions.get(name)
      if (replaced) forgetFactory(replaced.unit)
    }
    const mattersAtLoad = (name: string) => this.readAtLoad.has(name) || this.computed.has(name)
    const lastLoadFailed = this.loading !== undefined
    const isSameTopLevel = topLevelOf(old) === topLevelOf(layout) && old.hasSameLyricAs(layout)
    if (lastLoadFailed || !isSameTopLevel || changed.some(mattersAtLoad)) {
      this.load()
      return true
    }
    for (const name of changed) this.define(this.cell(name), layout.definitions.get(name))
    return !changed.every(isTestName)
  }

  /** From their next call on, definitions run without guards, at full speed. */
  dropGuard(): void {
    this.guard = undefined
    for (const cells of [this.cells, ...this.cellsByFile.values()]) {
      for (const cell of cells.values()) cell.remake()
    }
  }

  /** The names of all definitions, in the order of the text. */
  get names(): string[] {
    return [...new Set([...this.layout.definitions.keys(), ...this.computed.keys()])]
  }

  /** Whether RUN has anything to start. */
  get isRunnable(): boolean {
    return this.layout.hasLyric || this.names.includes('run')
  }

  /** Throws if a Lyric file cannot be read. */
  get lyric(): LyricProgram {
    const {lyricScript, lyricSources} = this.layout
    if (lyricScript) installLyric(lyricScript)
    return lyric().load(lyricSources)
  }

  definition(name: string): unknown {
    const cell = this.cells.get(name)
    return cell?.isDefined ? cell.value : undefined
  }

  siteOfDefinition(name: string): Site | undefined {
    const unit = this.layout.definitions.get(name)?.unit
    return this.computed.get(name) ?? (unit && siteOf(unit.id, 1))
  }

  latest<Fn extends AnyFunction>(fn: Fn): Fn {
    const successor = this.homes.get(fn)?.original
    return isFunction(successor) ? (successor as Fn) : fn
  }

  explain(error: unknown): Problem {
    return problemFrom(error, this, 'The program')
  }

  checkpoint(site: Site): void {
    this.guard?.call(site)
  }

  afterLyric(routine: Routine | RoutineFunction, isLasting: boolean): Routine | RoutineFunction {
    return this.layout.hasLyric ? this.lyric.startBefore(routine, isLasting) : routine
  }

  lyricRoutineOf(text: string): Routine {
    return this.lyric.evaluate({lyric: text}, 0)
  }

  /** An entry sees the REPL's own variables first, then the definitions, then what is local to any file. */
  routineOf({unit, declares}: ReplEntry): RoutineFunction {
    const {replCells} = this
    for (const name of declares) if (!replCells.has(name)) replCells.set(name, new Cell(name, this))
    const files = [...this.cellsByFile.values()]
    const cells = unit.uses.map((name) => {
      const shared = this.cell(name)
      const local = shared.isDefined ? undefined : files.find((each) => each.has(name))
      return replCells.get(name) ?? local?.get(name) ?? shared
    })
    const made = factoryOf(unit, this.guard !== undefined)(this.hooks, this.guard, ...cells)
    return Object.values(made)[0]
  }

  /** The names that an entry can use, apart from the built-ins. */
  get replNames(): string[] {
    const locals = [this.replCells, ...this.cellsByFile.values()].flatMap((cells) => [
      ...cells.keys(),
    ])
    return [...new Set([...this.names, ...locals])]
  }

  builtin(name: string): {value: unknown} | undefined {
    if (name === 'define') return {value: this.hooks.define}
    return name === 'globalThis' ? {value: this.namespace} : globalIn(this, name)
  }

  private cell(name: string): Cell {
    let cell = this.cells.get(name)
    if (!cell) this.cells.set(name, (cell = new Cell(name, this)))
    return cell
  }

  /** Cells are kept from one load to the next, so a routine in mid-run sees the new values. */
  private declareFileNames(): void {
    const earlier = new Map(this.cellsByFile)
    this.cellsByFile.clear()
    const fileCell = (file: string, name: string): Cell => {
      const cells = this.cellsByFile.get(file) ?? new Map<string, Cell>()
      const cell = cells.get(name) ?? earlier.get(file)?.get(name) ?? new Cell(name, this)
      this.cellsByFile.set(file, cells.set(name, cell))
      return cell
    }

    for (const {unit, file} of this.layout.units) {
      for (const {name, kind} of unit.declares) fileCell(file, name).declare(kind)
    }
    for (const placed of this.layout.units) {
      if (placed.unit.role === 'helper')
        this.define(fileCell(placed.file, placed.unit.name), placed)
    }
  }

  private define(cell: Cell, placed: Placed | undefined): void {
    cell.define(
      placed && {
        isFunction: placed.unit.role !== 'value',
        make: () => Object.values(this.run(placed))[0],
      },
    )
  }

  private defineAll(definitions: unknown): void {
    for (const [name, value] of Object.entries(need(defineEntry, anObject, definitions))) {
      if (this.loading !== undefined && this.layout.isDefinedAfter(name, this.loading)) continue
      this.computed.set(name, this.loading)
      this.cell(name).define({isFunction: false, make: () => value})
      this.definition(name)
    }
  }

  private defineLyricTests(): void {
    this.loading = siteOf(this.layout.lyricSources[0]!.id, 1)
    for (const {name, site, body} of this.lyric.tests) {
      this.loading = site
      if (this.siteOfDefinition(name) !== undefined) {
        throw new VerseError(`There is already a “${name}”.`, 'Give each test a name of its own.')
      }
      this.computed.set(name, site)
      this.cell(name).define({isFunction: false, make: () => body})
    }
  }

  private run({unit, file}: Placed): object {
    const local = this.cellsByFile.get(file)
    const cells = unit.uses.map((name) => local?.get(name) ?? this.cell(name))
    return factoryOf(unit, this.guard !== undefined)(this.hooks, this.guard, ...cells)
  }
}

/** Identifies all of a layout but its function definitions. */
function topLevelOf({units}: Layout): string {
  return units
    .filter(({unit}) => unit.role !== 'function')
    .map(({unit}) => unit.id)
    .join()
}
