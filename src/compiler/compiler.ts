import {LIMITS, megabytes, sizeOver} from '../runtime/limits'
import type {Problem} from '../runtime/problem'
import type {Build, SourceFile} from './build'
import {diagnose} from './diagnose'
import {FileCompiler} from './file-compiler'
import {hasPosition, syntaxProblem} from './syntax-problem'

export type Compilation =
  | {build: Build}
  /** `explain` may find better words for the problem, but takes time in proportion to the file. */
  | {problem: Problem; explain?(): Problem | undefined}

/** Compiles the successive texts of one project. */
export class Compiler {
  private compilers = new Map<string, FileCompiler>()
  private lastUnitId = 0

  compile(files: SourceFile[]): Compilation {
    const size = sizeOver(LIMITS.sourceBytes, files.map(({text}) => text).join(''))
    if (size !== undefined) {
      const limit = megabytes(LIMITS.sourceBytes)
      return {problem: {message: `The code takes ${megabytes(size)}, and the limit is ${limit}.`}}
    }

    this.compilers = new Map(
      files.map(({name}) => [
        name,
        this.compilers.get(name) ?? new FileCompiler(() => ++this.lastUnitId),
      ]),
    )
    const build: Build = {files: []}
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
}
