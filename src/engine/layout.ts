import type {Build, Unit} from '../compiler/build'
import type {Source} from '../runtime/language'
import {Marker} from '../runtime/marker'
import type {Location} from '../runtime/problem'
import {FIRST_LYRIC_UNIT, lineOf, unitIdOf, type Site} from '../runtime/trace'

export interface Placed extends Required<Location> {
  unit: Unit
}

/** Where the units of a build stand, and which of them count. */
export class Layout {
  /** In the order of the text. */
  readonly units: Placed[] = []
  /** The definition that wins each name. */
  readonly definitions = new Map<string, Placed>()
  /** Each definition whose name an earlier one has. */
  readonly repeats: {earlier: Placed; later: Placed}[] = []
  readonly lyricSources: Source[]
  readonly lyricScript?: string

  private readonly byId = new Map<number, Placed>()

  constructor(build: Build) {
    this.lyricScript = build.lyric?.script
    this.lyricSources = (build.lyric?.files ?? []).map(({name: file, text}, index) => ({
      id: FIRST_LYRIC_UNIT + index,
      text,
      start: {file, line: 1, column: 0},
    }))
    for (const {name: file, units, lines, columns} of build.files) {
      units.forEach((unit, index) =>
        this.add({unit, file, line: lines[index]!, column: columns[index]!}),
      )
    }
  }

  /**
   * Takes over the units that `earlier` knew and this build does not have. A routine in mid-run
   * goes on with its old code, whose lines count from where its definition stands now.
   */
  inherit(earlier: Layout): void {
    for (const [id, old] of earlier.byId) {
      if (!this.byId.has(id)) this.byId.set(id, this.definitions.get(old.unit.name) ?? old)
    }
  }

  get hasLyric(): boolean {
    return this.lyricSources.length > 0
  }

  hasSameLyricAs({lyricSources: others}: Layout): boolean {
    const {lyricSources: own} = this
    return (
      own.length === others.length && own.every(({text}, index) => text === others[index]!.text)
    )
  }

  locate(site: Site): Location | undefined {
    const id = unitIdOf(site)
    const placed = isInLyric(site)
      ? this.lyricSources[id - FIRST_LYRIC_UNIT]?.start
      : this.byId.get(id)
    return placed && {file: placed.file, line: placed.line + lineOf(site) - 1}
  }

  /** Whether the definition that wins `name` stands later in the text than `site`. */
  isDefinedAfter(name: string, site: Site): boolean {
    const indexOf = (placed?: Placed) => (placed ? this.units.indexOf(placed) : -1)
    return indexOf(this.definitions.get(name)) > indexOf(this.byId.get(unitIdOf(site)))
  }

  /** Nothing for code that an edit has since replaced. */
  placedAt(site: Site): Placed | undefined {
    const placed = this.byId.get(unitIdOf(site))
    return placed?.unit.id === unitIdOf(site) ? placed : undefined
  }

  nameAt(site: Site): string | undefined {
    return this.byId.get(unitIdOf(site))?.unit.name
  }

  private add(placed: Placed): void {
    const {unit} = placed
    this.units.push(placed)
    this.byId.set(unit.id, placed)
    if (unit.role !== 'function' && unit.role !== 'value') return

    const earlier = this.definitions.get(unit.name)
    if (earlier) {
      this.repeats.push({earlier, later: placed})
      this.definitions.delete(unit.name)
    }
    this.definitions.set(unit.name, placed)
  }
}

export function isInLyric(site: Site): boolean {
  return unitIdOf(site) >= FIRST_LYRIC_UNIT
}

export function markerOf({unit, file, line, column}: Placed): Marker {
  return new Marker(unit.source, {file, line, column})
}
