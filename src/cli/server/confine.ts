import {lstatSync, realpathSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, sep} from 'node:path'
import {Failure} from '../failure'

/** Where `name` really leads, whether or not there is a file yet. Throws if that is outside `root`. */
export function confined(root: string, name: string): string {
  const path = realPath(join(root, name))
  const way = relative(root, path)
  if (way.split(sep)[0] !== '..' && !isAbsolute(way)) return path
  throw new Failure(`${name} leads out of the folder.`)
}

/** A link to nothing throws, since a write through it could make a file anywhere. */
function realPath(path: string): string {
  if (lstatSync(path, {throwIfNoEntry: false})) return realpathSync(path)
  return join(realPath(dirname(path)), basename(path))
}
