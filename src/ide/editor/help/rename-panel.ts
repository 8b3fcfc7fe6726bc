import {StateEffect, type Extension} from '@codemirror/state'
import {showPanel, type EditorView, type Panel, type PanelConstructor} from '@codemirror/view'
import type {Cursor} from './cursor'
import {element} from './element'
import {cursorAmongOwn, languageHelp} from './language-help'
import {editTogether} from './linked-edits'
import {say} from './message'
import {passingField} from './passing-field'

const setPanel = StateEffect.define<PanelConstructor | null>()

/** The panel is about the name at the cursor, so it closes when that may be another. */
const panel = passingField(setPanel)

export const renamePanel: Extension = [panel, showPanel.from(panel)]

/** The field opens at once, so that a new name typed straight after F2 does not land in the code. */
export function startRename(view: EditorView): void {
  view.dispatch({effects: setPanel.of(() => createPanel(view)), scrollIntoView: true})
}

function createPanel(view: EditorView): Panel {
  const {from, to} = view.state.selection.main
  const {ask} = view.state.facet(languageHelp)
  const at = (from + to) >> 1
  const field = element('input', {
    className: 'cm-textfield',
    spellcheck: false,
    value: wordAt(view, at),
  })
  field.setAttribute('autocapitalize', 'off')
  const problem = element('p', {role: 'alert'})
  const form = element(
    'form',
    {className: 'rename-panel', autocomplete: 'off'},
    element('label', {}, 'New name', field),
    element('button', {className: 'cm-button'}, 'Rename'),
    element('button', {className: 'cm-button', type: 'button', onclick: () => close()}, 'Cancel'),
    problem,
  )

  function close(message: string | null = null): void {
    if (!form.isConnected) return
    view.dispatch({effects: setPanel.of(null)})
    view.focus()
    say(view, message)
  }

  async function submit(): Promise<void> {
    const cursor = cursorAmongOwn(view.state, at)
    const name = field.value.trim()
    if (name === wordAt(view, at)) return close()
    const {files, count} = await ask('rename', cursor, name)
    if (!form.isConnected) return
    if (!hasSameFiles(cursor, cursorAmongOwn(view.state))) {
      throw new Error('The program changed in the meantime. Try again.')
    }
    close()
    editTogether(view, new Map(files.map((file) => [file.name, file.edits])))
    const where = files.length > 1 ? ` in ${files.length} files` : ''
    say(view, `Renamed in ${count} ${count === 1 ? 'place' : 'places'}${where}.`)
  }

  form.onsubmit = (event) => {
    event.preventDefault()
    problem.textContent = ''
    submit().catch((error: Error) => (problem.textContent = error.message))
  }
  form.onkeydown = ({key, isComposing}) => void (key === 'Escape' && !isComposing && close())

  ask('nameToRename', cursorAmongOwn(view.state, at)).catch((error: Error) => {
    // Someone who has begun to type keeps the field, or the rest of the name would go into the code.
    if (field.value === wordAt(view, at)) close(error.message)
    else problem.textContent = error.message
  })

  return {
    dom: form,
    top: true,
    mount() {
      field.focus()
      field.select()
    },
  }
}

function wordAt({state}: EditorView, position: number): string {
  const word = state.wordAt(Math.min(position, state.doc.length))
  return word ? state.sliceDoc(word.from, word.to) : ''
}

function hasSameFiles({files}: Cursor, other: Cursor): boolean {
  const isSame = ({name, text}: Cursor['files'][number], index: number) =>
    name === other.files[index]?.name && text === other.files[index].text
  return files.length === other.files.length && files.every(isSame)
}
