import {Notes} from './notes'
import {versioned} from './records'
import {isTabOpen, THIS_TAB} from './tabs'

const notes = new Notes('localStorage', 'verse/evaluating/')

/** A tab leaves a mark while a program runs unasked. One that outlives its tab may have taken it down. */
export const crashMarks = {
  set(): void {
    notes.write(THIS_TAB, versioned({}))
  },

  clear(tab = THIS_TAB): void {
    notes.remove(tab)
  },

  /** The tabs that ended with their mark still set. */
  async abandoned(): Promise<string[]> {
    const tabs = notes.names()
    const areOpen = await Promise.all(tabs.map(isTabOpen))
    return tabs.filter((_, index) => !areOpen[index])
  },
}
