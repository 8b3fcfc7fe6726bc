import {Compartment, type Extension} from '@codemirror/state'
import {ViewPlugin} from '@codemirror/view'
import {settings} from '../settings'
import {say} from './message'

const keys = new Compartment()
const NO_KEYS: Extension = []

/** Turns Vim's keys on and off, and measures the lines again when the text size changes. */
export const followSettings: Extension = [
  keys.of(NO_KEYS),
  ViewPlugin.define((view) => {
    let isShown = true

    async function follow(): Promise<void> {
      view.requestMeasure()
      // Always awaited: a plugin may not dispatch while it is being made.
      const loaded = await (settings.get().vim ? import('./vim') : undefined)
      const wanted = (settings.get().vim && loaded?.vimKeys) || NO_KEYS
      if (isShown && keys.get(view.state) !== wanted)
        view.dispatch({effects: keys.reconfigure(wanted)})
    }

    const tryToFollow = () =>
      void follow().catch(() => say(view, 'The Vim keys did not load. Reload to try again.'))
    const stop = settings.subscribe(tryToFollow)
    tryToFollow()
    return {
      destroy() {
        isShown = false
        stop()
      },
    }
  }),
]
