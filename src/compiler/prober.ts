import jsTokens from 'js-tokens'
import type {Build, BuildFile, SourceFile, Unit} from './build'
import {compileUnit} from './compile-unit'

const WATCH = '//?'

/** Makes the twin of a build that reports the lines it reaches, and the values of those marked `//?`. */
export class Prober {
  private readonly twins = new WeakMap<Unit, Unit>()

  /** @param mayGoOn Asked after each unit that has to be compiled. */
  async probe(
    build: Build,
    sources: SourceFile[],
    mayGoOn: () => Promise<boolean>,
  ): Promise<Build | undefined> {
    const files: BuildFile[] = []
    for (const file of build.files) {
      const watched = watchedLinesIn(sources.find(({name}) => name === file.name)!.text)
      const units: Unit[] = []
      for (const [index, unit] of file.units.entries()) {
        const first = file.lines[index]!
        const next = file.lines[index + 1] ?? Infinity
        const own = watched
          .filter((line) => line >= first && line < next)
          .map((line) => line - first + 1)
          .filter((line) => line <= unit.source.split('\n').length)
        if (this.twins.get(unit)?.probes?.watchedLines.join() !== own.join()) {
          this.twins.set(unit, compileUnit(unit, own))
          if (!(await mayGoOn())) return undefined
        }
        units.push(this.twins.get(unit)!)
      }
      files.push({...file, units})
    }
    return {...build, files}
  }
}

function watchedLinesIn(text: string): number[] {
  if (!text.includes(WATCH)) return []
  const lines: number[] = []
  let line = 1
  for (const {type, value} of jsTokens(text)) {
    if (type === 'SingleLineComment' && value.startsWith(WATCH)) lines.push(line)
    if (value.includes('\n')) line += value.split('\n').length - 1
  }
  return lines
}
