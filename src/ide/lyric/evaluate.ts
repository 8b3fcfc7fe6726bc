import {Prec, StateEffect, StateField, type Extension} from '@codemirror/state'
import {Decoration, EditorView, WidgetType, type DecorationSet} from '@codemirror/view'
import type {Problem} from '../../runtime/problem'
import {element} from '../editor/help/element'
import {say} from '../editor/help/message'
import {openFiles} from '../editor/open-files'
import {Observable} from '../observable'
import {LYRIC} from '../repl/lyric'
import {replOf, type Outcome} from '../repl/repl'
import {obstacleTo} from '../repl/status-line'
import './evaluate.css'
import {headOf, topFormAt} from './forms'

interface Answer {
  tone: 'waiting' | 'value' | 'problem'
  text: string
}

const WAITING = 'No value yet.'
const HOW_TO_STOP = 'Escape interrupts it.'

/** It follows its answer by itself, which may come while another file is shown. */
class AnswerWidget extends WidgetType {
  private stop?: () => void

  constructor(readonly answer: Observable<Answer>) {
    super()
  }

  toDOM(view: EditorView): HTMLElement {
    const shown = element('output', {ariaLive: 'off'})
    const show = () => {
      const {tone, text} = this.answer.get()
      shown.dataset.answer = tone
      shown.textContent = text
      view.requestMeasure()
    }
    show()
    this.stop = this.answer.subscribe(show)
    return element('div', {className: 'form-answer'}, shown)
  }

  override destroy(): void {
    this.stop?.()
  }
}

const setAnswer = StateEffect.define<{at: number; widget: AnswerWidget} | null>()

/** Each stands under its form until the next edit. */
const answers = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, {effects, docChanged}) {
    const effect = effects.find((candidate) => candidate.is(setAnswer))
    if (docChanged || effect?.value === null) return Decoration.none
    if (!effect) return shown
    const {at, widget} = effect.value
    const add = [Decoration.widget({widget, block: true, side: 1}).range(at)]
    return shown.update({filter: (from) => from !== at, add})
  },
  provide: (field) => EditorView.decorations.from(field),
})

export const formAnswers: Extension = [
  answers,
  // Not a key binding, because Vim takes every Escape.
  Prec.highest(
    EditorView.domEventObservers({
      keydown: ({key}, view) => void (key === 'Escape' && dismiss(view)),
    }),
  ),
]

/** Gives the selection, or the top-level form at the cursor, to the REPL. */
export async function evaluateAtCursor(view: EditorView): Promise<void> {
  const {doc, selection} = view.state
  const {session, shownName: file} = view.state.facet(openFiles)
  const form = selection.main.empty ? topFormAt(doc.toString(), selection.main.head) : undefined
  if (form && headOf(form) === 'deftest')
    return say(view, 'A test runs as you type, and the TEST tab has its result.')
  const {from, to} = form ?? selection.main
  const source = doc.sliceString(from, to).trimEnd()
  if (source === '') return say(view, 'To evaluate a form, put the cursor in it or select it.')

  const repl = replOf(session)
  const answer = new Observable<Answer>({tone: 'waiting', text: `${WAITING} ${HOW_TO_STOP}`})
  const at = doc.lineAt(from + source.length).to
  view.dispatch({effects: setAnswer.of({at, widget: new AnswerWidget(answer)})})
  const stop = repl.status.subscribe(() =>
    answer.update({text: `${obstacleTo(repl) ?? WAITING} ${HOW_TO_STOP}`}),
  )
  const line = doc.lineAt(from)
  const start = {file, line: line.number, column: from - line.from}
  const outcome = await repl.evaluate({source, start}, LYRIC)
  stop()
  answer.set(answerOf(outcome))
  view.dispatch({effects: EditorView.announce.of(answer.get().text)})
}

function answerOf({text, problem, hasLogged}: Outcome): Answer {
  const note = hasLogged ? '  # its log is in the REPL tab' : ''
  return problem ? {tone: 'problem', text: inWords(problem)} : {tone: 'value', text: text + note}
}

function inWords({message, location, hint}: Problem): string {
  const place =
    location && !message.includes(' line ') && `(line ${location.line} of ${location.file})`
  return [message, place, hint].filter(Boolean).join(' ')
}

/** Interrupts the form that has no value yet, or else takes the answers away. */
function dismiss(view: EditorView): void {
  const shown = view.state.field(answers)
  for (const each = shown.iter(); each.value; each.next()) {
    const {answer} = each.value.spec.widget as AnswerWidget
    if (answer.get().tone === 'waiting')
      return replOf(view.state.facet(openFiles).session).interrupt()
  }
  if (shown.size > 0) view.dispatch({effects: setAnswer.of(null)})
}
