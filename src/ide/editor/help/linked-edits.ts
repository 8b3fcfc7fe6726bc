import {invertedEffects, isolateHistory, redo, undo} from '@codemirror/commands'
import {Prec, StateEffect} from '@codemirror/state'
import type {ChangeSpec, Extension, Transaction, TransactionSpec} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import {openFiles} from '../open-files'
import {say} from './message'

/** One change to several files. It goes into the undo history of each. */
interface Link {
  files: number
  /** In how many of them it is not undone. */
  inForce: number
}

const linked = StateEffect.define<Link>()

function linkOf({effects}: Transaction): Link | undefined {
  return effects.find((effect) => effect.is(linked))?.value
}

/** Changes the shown file and others as one step, which undo in any of them takes back in all. */
export function editTogether(view: EditorView, changesByFile: Map<string, ChangeSpec>): void {
  const files = view.state.facet(openFiles)
  const link = {files: changesByFile.size, inForce: changesByFile.size}
  const specOf = (name: string): TransactionSpec => ({
    changes: changesByFile.get(name),
    effects: linked.of(link),
    annotations: isolateHistory.of('full'),
  })
  files.changeOthers((state, name) =>
    changesByFile.has(name) ? state.update(specOf(name)) : undefined,
  )
  view.dispatch(specOf(files.shownName))
}

export const linkedEdits: Extension = [
  invertedEffects.of(({effects}) => effects.filter((effect) => effect.is(linked))),
  // Before the listener that hands the text to the project.
  Prec.high(
    EditorView.updateListener.of(({view, transactions}) => {
      for (const transaction of transactions) {
        const link = linkOf(transaction)
        if (link && transaction.isUserEvent('undo')) follow(view, link, 'undo')
        if (link && transaction.isUserEvent('redo')) follow(view, link, 'redo')
      }
    }),
  ),
]

function follow(view: EditorView, link: Link, direction: 'undo' | 'redo'): void {
  const [command, step, goal] = direction === 'undo' ? [undo, -1, 0] : [redo, 1, link.files]
  link.inForce += step
  view.state.facet(openFiles).changeOthers((state) => {
    let next: Transaction | undefined
    command({state, dispatch: (transaction) => (next = transaction)})
    if (!next || linkOf(next) !== link) return undefined
    link.inForce += step
    return next
  })
  if (link.inForce === goal) return
  const text = `Another file has been edited since the rename, so the ${direction} left it as it is.`
  queueMicrotask(() => say(view, text))
}
