import {acceptCompletion, autocompletion, closeCompletion} from '@codemirror/autocomplete'
import {completionKeymap, currentCompletions, selectedCompletion} from '@codemirror/autocomplete'
import {
  completionStatus,
  insertCompletionText,
  setSelectedCompletion,
} from '@codemirror/autocomplete'
import type {Completion, CompletionContext, CompletionResult} from '@codemirror/autocomplete'
import type {CompletionSource} from '@codemirror/autocomplete'
import {Prec, type EditorState, type Extension} from '@codemirror/state'
import {EditorView, keymap} from '@codemirror/view'
import {sparingCharacters} from '../keys'
import {settings} from '../settings'
import type {Cursor} from './cursor'
import {helpCard} from './help-card'
import {cursorAmongOwn, languageHelp} from './language-help'
import type {Help} from './names/help'

/** Among names that match equally well, nearer ones come first. */
const BOOSTS: Record<Help['kind'], number> = {
  local: 4,
  definition: 3,
  keyword: 2,
  'built-in': 1,
  JavaScript: 0,
  simulator: -1,
}

/** The list and its keys, which the REPL has too. */
export const completionFrom = (source: CompletionSource): Extension => [
  autocompletion({
    override: [source],
    // With nothing selected Enter is a new line, until an arrow key moves into the list.
    selectOnOpen: false,
    interactionDelay: 0,
    defaultKeymap: false,
    icons: false,
    maxRenderedOptions: 30,
  }),
  Prec.highest(keymap.of([...sparingCharacters(completionKeymap), {key: 'Tab', run: takeByTab}])),
  // The arrows scroll the list, but checkers such as axe look for a way to focus it.
  EditorView.updateListener.of(({state, view}) => {
    if (completionStatus(state) !== 'active') return
    view.dom.querySelector('.cm-tooltip-autocomplete > ul')?.setAttribute('tabindex', '0')
  }),
]

export const completion: Extension = completionFrom((context) =>
  suggestions(context, () => cursorAmongOwn(context.state, context.pos)),
)

/** @param cursor Where the context is in the program. */
export async function suggestions(
  context: CompletionContext,
  cursor: () => Cursor,
): Promise<CompletionResult | null> {
  const {state, pos, explicit, view} = context
  const language = state.facet(languageHelp)
  const typed = nameBefore(state, pos)
  const isWorthAsking = language.invitesNames(textBefore(state, pos))
  // Vim's commands, such as `r` and `p`, count as typing too.
  const isTyping = !view?.scrollDOM.classList.contains('cm-vimMode')
  if (!explicit && !(isWorthAsking && isTyping && settings.get().suggests)) return null

  // Nobody asked for help, so its failure is no reason to interrupt.
  const answer = await language.ask('suggest', cursor(), explicit).catch(() => undefined)
  if (!answer) return null
  const {options, isCut} = answer
  const isReusable = !isCut && options.length > 0
  return {
    from: pos - typed.length,
    options: options.map(optionOf),
    validFor: (text) => isReusable && text.startsWith(typed) && language.isName(text),
  }
}

function nameBefore(state: EditorState, position: number): string {
  return state.facet(languageHelp).nameAtEnd(textBefore(state, position))
}

function textBefore(state: EditorState, position: number): string {
  return state.sliceDoc(Math.max(0, position - 200), position)
}

function optionOf(help: Help): Completion {
  const {name, kind, usage, detail, summary, place} = help
  return {
    label: name,
    detail: detail ?? /^[*.]?[^\s(]+(\(.*)/.exec(usage)?.[1],
    boost: BOOSTS[kind],
    apply: finishName,
    info: summary || place ? () => helpCard(help) : undefined,
  }
}

/** Adds only what is missing, or Vim's `.` would repeat the start of the name twice. */
function finishName(view: EditorView, {label}: Completion, from: number, to: number): void {
  const kept = label.startsWith(view.state.sliceDoc(from, to)) ? to - from : 0
  view.dispatch(insertCompletionText(view.state, label.slice(kept), from + kept, to))
  closeCompletion(view)
}

/** Tab takes the selected name, or finishes a name with the first. After a whole name it indents. */
function takeByTab(view: EditorView): boolean {
  const {state} = view
  if (!selectedCompletion(state)) {
    const options = currentCompletions(state)
    const typed = nameBefore(state, state.selection.main.head)
    if (options.length === 0 || options.some(({label}) => label === typed)) {
      closeCompletion(view)
      return false
    }
    view.dispatch({effects: setSelectedCompletion(0)})
  }
  return acceptCompletion(view)
}
