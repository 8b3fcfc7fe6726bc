import {Prec, StateEffect, type Extension} from '@codemirror/state'
import {keymap, ViewPlugin, type EditorView} from '@codemirror/view'
import {element} from './element'
import {passingField} from './passing-field'

const setMessage = StateEffect.define<string | null>()

const message = passingField(setMessage)

/** Shows `text` over a corner of the editor until the next edit, move of the cursor or Escape. */
export function say(view: EditorView, text: string | null): void {
  view.dispatch({effects: setMessage.of(text)})
}

export const messages: Extension = [
  message,
  ViewPlugin.define((view) => {
    let shown: HTMLElement | undefined
    return {
      update({state, startState}) {
        const text = state.field(message)
        if (text === startState.field(message, false)) return
        shown?.remove()
        if (text === null) return
        shown = view.dom.appendChild(
          element('p', {className: 'editor-message', role: 'alert'}, text),
        )
      },
      destroy: () => shown?.remove(),
    }
  }),
  Prec.highest(
    keymap.of([
      {
        key: 'Escape',
        run(view) {
          if (view.state.field(message) !== null) say(view, null)
          return false
        },
      },
    ]),
  ),
]
