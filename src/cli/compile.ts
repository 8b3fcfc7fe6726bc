import type {Build, SourceFile} from '../compiler/build'
import {Compiler} from '../compiler/compiler'
import type {Problem} from '../runtime/problem'
import {lyricScriptFor} from '../sandbox/lyric-script'
import {recall, remember} from './compile-cache'
import type {DiskProject} from './files/project'
import {notLoading} from './text/problem-text'

export type Compile = (files: SourceFile[]) => Promise<{build: Build} | {problem: Problem}>

/** Compiles the successive texts of a project. A syntax error comes in the best words that there are. */
export function compilerFor({folder}: DiskProject): Compile {
  const earlier = recall(folder)
  const compiler = new Compiler(earlier)
  let isFirst = true
  return async (files) => {
    const result = compiler.compile(files, await lyricScriptFor(files))
    if ('problem' in result) return {problem: result.explain?.() ?? result.problem}
    const {memory} = compiler
    // Later, so that the thread has its work first.
    if (isFirst && memory.lastUnitId !== earlier?.lastUnitId) setImmediate(remember, folder, memory)
    isFirst = false
    return result
  }
}

export async function compileOrFail(project: DiskProject): Promise<Build> {
  const result = await compilerFor(project)(project.files)
  if ('build' in result) return result.build
  throw notLoading(result.problem, project.folder)
}
