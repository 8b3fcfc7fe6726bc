import type {Problem} from '../runtime/problem'
import {decodeState} from '../runtime/state/codec'
import type {Kept, Store} from '../runtime/state/store'
import {problemFrom} from './problems'
import type {Program} from './program'

/** Stands for text that cannot be decoded. It fits next to no type, so the text is not overwritten. */
const UNREADABLE: Kept = {value: Symbol('unreadable')}

export function keptFrom(saved: string | undefined): Kept | undefined {
  if (saved === undefined) return undefined
  try {
    return {value: decodeState(saved)}
  } catch {
    return UNREADABLE
  }
}

/** Makes `store` follow the program's type. Returns what keeps it from using the saved state. */
export function retype(store: Store, program: Program): Problem | undefined {
  const site = program.siteOfDefinition('getStateType')
  try {
    store.retype()
  } catch (error) {
    return problemFrom(error, program, 'getStateType', site)
  }
  if (store.mismatch === undefined || site === undefined) return undefined
  return {
    message:
      store.kept === UNREADABLE
        ? 'The saved state is damaged and cannot be read.'
        : `The saved state does not fit getStateType: ${store.mismatch}`,
    hint: 'It is kept, and used again as soon as it fits. Until then RUN uses a fresh state and does not save it. "Reset state" lets it go.',
    location: program.layout.locate(site),
  }
}
