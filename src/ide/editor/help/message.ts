import {Prec, StateEffect, StateField, type Extension} from '@codemirror/state'
import {keymap, ViewPlugin, type EditorView} from '@codemirror/view'
import {element} from './element'

const setMessage = StateEffect.define<string | undefined>()

const message = StateField.define<string | undefined>({
  create: () => undefined,
  update(text, {effects, docChanged, selection}) {
    const effect = effects.findLast((candidate) => candidate.is(setMessage))
    if (effect) return effect.value
    return docChanged || selection ? undefined : text
  },
})

/** Shows `text` over a corner of the editor until the next edit, move of the cursor or Escape. */
export function say(view: EditorView, text: string | undefined): void {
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
        if (text === undefined) return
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
          if (view.state.field(message) !== undefined) say(view, undefined)
          return false
        },
      },
    ]),
  ),
]
