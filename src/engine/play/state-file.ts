// A state as a file. `docs/formats.md` describes the format.
import {equals} from '../../runtime/difference'
import {VerseError} from '../../runtime/errors'
import {decodeState, encodeState} from '../../runtime/state/codec'
import {Store} from '../../runtime/state/store'
import {isPlainObject} from '../../runtime/values'
import type {Context} from '../../runtime/world'

const FORMAT = 'verse-state'
const VERSION = 1

/** Plain JSON wherever that loses nothing, so that other tools can read it. */
export function fileOf(state: unknown): string {
  const encoded = encodeState(state)
  const body = isJson(state) ? {state} : {encoded}
  return `${JSON.stringify({format: FORMAT, version: VERSION, ...body}, null, 2)}\n`
}

/** The text to save for a file of ours, or any JSON. Throws unless that fits the program's type. */
export function stateTextFrom(file: string, program: Pick<Context, 'definition'>): string {
  const store = new Store(program, {value: stateIn(file)})
  store.retype()
  if (!store.isTyped) throw new VerseError('the program has no getStateType, and so no state')
  if (store.mismatch !== undefined) throw new VerseError(store.mismatch)
  return encodeState(store.state)
}

/** The state that a file holds, whatever its type. */
export function stateIn(file: string): unknown {
  let content: unknown
  try {
    content = JSON.parse(file)
  } catch (error) {
    throw new VerseError(`the file is not JSON (${(error as Error).message})`)
  }
  if (!isPlainObject(content) || content.format !== FORMAT) return content
  if (Number(content.version) > VERSION) throw new VerseError('the file is from a newer Verse')
  try {
    return 'state' in content ? content.state : decodeState(content.encoded as string)
  } catch {
    throw new VerseError('the file is damaged')
  }
}

function isJson(state: unknown): boolean {
  try {
    return equals(JSON.parse(JSON.stringify(state)), state)
  } catch {
    return false
  }
}
