import {readdirSync, statSync, watch, type FSWatcher} from 'node:fs'
import {dirname, join} from 'node:path'
import {isSearched} from './project'

/** A save is several events: this long after the last, the file is whole. */
const QUIET_MILLISECONDS = 4
/** For what gives no event: network drives, the targets of links, a folder that was made anew. */
const POLL_MILLISECONDS = 1000

/**
 * Calls `onChange` whenever the code at `path` may have changed, which is more often than it has.
 * Returns a function that ends the watch. Node's own recursive watch would also go through all of
 * `node_modules`.
 */
export function watchCode(path: string, onChange: () => void): () => void {
  const isFolder = statSync(path).isDirectory()
  const watchers = new Map<string, FSWatcher>()
  let quiet: NodeJS.Timeout | undefined

  function notice(): void {
    clearTimeout(quiet)
    quiet = setTimeout(look, QUIET_MILLISECONDS)
  }

  function look(): void {
    follow()
    onChange()
  }

  function follow(): void {
    const gone = new Set(watchers.keys())
    try {
      // Editors save by renaming, so it is the folder of a single file that is watched.
      for (const folder of isFolder ? foldersUnder(path) : [dirname(path)]) {
        const {ino, birthtimeMs} = statSync(folder)
        const key = `${ino} ${birthtimeMs} ${folder}`
        if (!gone.delete(key)) watchers.set(key, watch(folder, notice).on('error', notice))
      }
    } catch {
      // A folder went while it was listed, or the system has no watches left. The poll covers both.
      return
    }
    for (const key of gone) {
      watchers.get(key)!.close()
      watchers.delete(key)
    }
  }

  follow()
  const poll = setInterval(notice, POLL_MILLISECONDS)
  return () => {
    clearInterval(poll)
    clearTimeout(quiet)
    for (const watcher of watchers.values()) watcher.close()
  }
}

function foldersUnder(folder: string): string[] {
  const inner = readdirSync(folder, {withFileTypes: true}).filter(isSearched)
  return [folder, ...inner.flatMap(({name}) => foldersUnder(join(folder, name)))]
}
