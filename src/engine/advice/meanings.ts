import {GLOBAL_NAMES} from '../globals'
import type {Placed} from '../layout'
import type {Program} from '../program'

/** What the names in a loaded program stand for. */
export class Meanings {
  /** Whether the program can reach or make definitions without spelling out their names. */
  readonly isDynamic: boolean = false

  private readonly defined: Set<string>
  private readonly optional = new Set<string>()
  private readonly byFile = new Map<string, Map<string, Placed>>()

  constructor(private readonly program: Program) {
    this.defined = new Set(program.names)
    for (const placed of program.layout.units) {
      const {role, name, declares, uses, facts} = placed.unit
      if (role === 'helper') this.addToFile(name, placed)
      for (const declared of declares) this.addToFile(declared.name, placed)
      for (const other of facts.optionalNames) this.optional.add(other)
      for (const other of facts.ownProperties) this.optional.add(other)
      this.isDynamic ||=
        uses.includes('globalThis') || (role !== 'statement' && uses.includes('define'))
    }
    this.isDynamic ||= this.optional.has('')
  }

  /** The definition or declaration that `name` refers to in `file`. */
  placedAs(name: string, file: string): Placed | undefined {
    return this.byFile.get(file)?.get(name) ?? this.program.layout.definitions.get(name)
  }

  /** Whether nothing in the program takes the place of the built-in or global of this name. */
  isUntouched(name: string, file: string): boolean {
    return !this.defined.has(name) && !this.optional.has(name) && !this.byFile.get(file)?.has(name)
  }

  /** Whether only running the top level defined it. */
  isComputed(name: string): boolean {
    return this.defined.has(name) && !this.program.layout.definitions.has(name)
  }

  isUnknown(name: string, file: string): boolean {
    return !GLOBAL_NAMES.has(name) && this.isUntouched(name, file)
  }

  /** Whether the program assigns to it, or reaches it through `this`. */
  isLoose(name: string): boolean {
    return this.optional.has(name)
  }

  namesIn(file: string): string[] {
    return [
      ...this.defined,
      ...this.optional,
      ...(this.byFile.get(file)?.keys() ?? []),
      ...GLOBAL_NAMES,
    ]
  }

  /** Another file that has a name of its own like this. */
  fileWith(name: string): string | undefined {
    return [...this.byFile].find(([, names]) => names.has(name))?.[0]
  }

  private addToFile(name: string, placed: Placed): void {
    this.byFile.set(placed.file, (this.byFile.get(placed.file) ?? new Map()).set(name, placed))
  }
}
