import type {ProjectFile} from '../../../../storage/project-source'
import {keysDefinedIn} from './declarations'
import type {Outline} from './help'
import {programAt} from './source'

/** Every definition and test of a program, in the order of its text. */
export function outline(files: ProjectFile[]): Outline {
  const {sources} = programAt({files, file: files[0]!.name, at: 0})
  return sources.flatMap(keysDefinedIn).map(({name, source, node}) => {
    const {number, from} = source.lineAt(node.from)
    return {name, location: {file: source.name, line: number, column: node.from - from}}
  })
}
