import type {Build, SourceFile} from '../compiler/build'
import {Compiler} from '../compiler/compiler'
import type {Problem} from '../runtime/problem'
import type {DiskProject} from './files/project'
import {notLoading} from './text/problem-text'

/** Compiles the successive texts of a project. A syntax error comes in the best words that there are. */
export function compilerOfTexts(): (files: SourceFile[]) => {build: Build} | {problem: Problem} {
  const compiler = new Compiler()
  return (files) => {
    const result = compiler.compile(files)
    return 'build' in result ? result : {problem: result.explain?.() ?? result.problem}
  }
}

export function compileOrFail({files, folder}: DiskProject): Build {
  const result = compilerOfTexts()(files)
  if ('build' in result) return result.build
  throw notLoading(result.problem, folder)
}
