import type {Unit} from '../compiler/build'
import {literal} from '../runtime/format'
import {withVisibleStyles} from '../runtime/styled-text'
import {siteOf, type Site} from '../runtime/trace'
import type {Layout} from './layout'

/** What the editor shows beside the code of one file. The numbers are lines. */
export interface FileInsight {
  file: string
  passed: number[]
  failed: number[]
  /** Empty if that is not known, or if there are no tests. */
  unreached: number[]
  values: LineValues[]
  /** The names of the tests that call `simulate`. */
  simulations: string[]
}

export interface LineValues {
  line: number
  /** The first few, and the last. */
  texts: string[]
  count: number
}

const MOST_TEXTS = 8
const MOST_CHARACTERS = 200

/** Gathers what an inspection sees. */
export class InsightBuilder {
  private readonly files = new Map<string, FileInsight>()
  private readonly values = new Map<Site, LineValues>()
  private readonly reached = new Map<number, boolean[]>()

  constructor(private readonly layout: Layout) {
    const starts = [...layout.units, ...layout.lyricSources.map(({start}) => start)]
    for (const file of new Set(starts.map((start) => start.file))) {
      this.files.set(file, {
        file,
        passed: [],
        failed: [],
        unreached: [],
        values: [],
        simulations: [],
      })
    }
    for (const {unit} of layout.units) {
      this.reached.set(unit.id, [])
      for (const line of unit.probes?.watchedLines ?? []) this.valuesAt(siteOf(unit.id, line))
    }
  }

  addTest(site: Site, hasPassed: boolean): void {
    const location = this.layout.locate(site)
    if (location)
      this.files.get(location.file)![hasPassed ? 'passed' : 'failed'].push(location.line)
  }

  addSimulation(site: Site, test: string): void {
    const {simulations} = this.files.get(this.layout.locate(site)!.file)!
    if (simulations.at(-1) !== test) simulations.push(test)
  }

  addValue(value: unknown, site: Site): void {
    const values = this.valuesAt(site)
    if (values) values.texts[Math.min(values.count++, MOST_TEXTS - 1)] = textOf(value)
  }

  reach(unitId: number, probe: number): void {
    this.reached.get(unitId)![probe] = true
  }

  /** Notes the lines that no probe has reported so far. */
  addUnreached(): void {
    for (const {unit, file, line} of this.layout.units) {
      const {unreached} = this.files.get(file)!
      for (const own of this.unreachedIn(unit)) unreached.push(line + own - 1)
    }
  }

  get insight(): FileInsight[] {
    return [...this.files.values()]
  }

  private unreachedIn({id, probes}: Unit): Set<number> {
    const reached = this.reached.get(id)!
    const parts = probes?.parts ?? []
    const lines = new Set<number>()
    parts.forEach(([first, last], index) => {
      if (!reached[index]) for (let line = first; line <= last; line++) lines.add(line)
    })
    parts.forEach(([first], index) => reached[index] && lines.delete(first))
    return lines
  }

  private valuesAt(site: Site): LineValues | undefined {
    if (this.values.has(site)) return this.values.get(site)
    const location = this.layout.locate(site)
    if (!location) return undefined
    const values: LineValues = {line: location.line, texts: [], count: 0}
    this.files.get(location.file)!.values.push(values)
    this.values.set(site, values)
    return values
  }
}

/** Looking at a value can run its getters, which must not fail the code that is being watched. */
function textOf(value: unknown): string {
  try {
    return withVisibleStyles(literal(value, MOST_CHARACTERS))
  } catch {
    return '(cannot be shown)'
  }
}
