import {LIMITS, megabytes, sizeOver} from '../runtime/limits'
import type {Problem} from '../runtime/problem'
import type {Build, SourceFile} from './build'
import {diagnose} from './diagnose'
import {FileCompiler, type FileMemory} from './file-compiler'
import {isLyricFile} from './lyric-files'
import {hasPosition, syntaxProblem} from './syntax-problem'

export type Compilation =
  | {build: Build}
  /** `explain` may find better words for the problem, but takes time in proportion to the file. */
  | {problem: Problem; explain?(): Problem | undefined}

/** Plain data, from which another compiler of the same Verse can go on. */
export interface CompilerMemory {
  files: [name: string, memory: FileMemory][]
  lastUnitId: number
}

/** Compiles the successive texts of one project. */
export class Compiler {
  private compilers: Map<string, FileCompiler>
  private lastUnitId: number

  constructor({files, lastUnitId}: CompilerMemory = {files: [], lastUnitId: 0}) {
    this.lastUnitId = lastUnitId
    this.compilers = new Map(files.map(([name, memory]) => [name, this.fileCompiler(memory)]))
  }

  get memory(): CompilerMemory {
    const {compilers, lastUnitId} = this
    return {files: Array.from(compilers, ([name, {memory}]) => [name, memory]), lastUnitId}
  }

  /** @param lyricScript Given if `needsLyric` says so. */
  compile(all: SourceFile[], lyricScript?: string): Compilation {
    const size = sizeOver(LIMITS.sourceBytes, all.map(({text}) => text).join(''))
    if (size !== undefined) {
      const limit = megabytes(LIMITS.sourceBytes)
      return {problem: {message: `The code takes ${megabytes(size)}, and the limit is ${limit}.`}}
    }

    const files = all.filter((file) => !isLyricFile(file))
    this.compilers = new Map(
      files.map(({name}) => [name, this.compilers.get(name) ?? this.fileCompiler()]),
    )
    const build: Build = {files: []}
    if (lyricScript) build.lyric = {script: lyricScript, files: all.filter(isLyricFile)}
    for (const file of files) {
      try {
        build.files.push(this.compilers.get(file.name)!.compile(file))
      } catch (error) {
        const explain = hasPosition(error) ? () => diagnose(file, error.pos) : undefined
        return {problem: syntaxProblem(error, file), explain}
      }
    }
    return {build}
  }

  private fileCompiler(memory?: FileMemory): FileCompiler {
    return new FileCompiler(() => ++this.lastUnitId, memory)
  }
}
