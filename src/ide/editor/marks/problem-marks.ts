import {nextDiagnostic, previousDiagnostic, setDiagnostics, type Diagnostic} from '@codemirror/lint'
import {StateEffect, StateField, type EditorState, type Extension} from '@codemirror/state'
import type {Line, TransactionSpec} from '@codemirror/state'
import {Decoration, EditorView, keymap, type DecorationSet} from '@codemirror/view'
import type {Location, Problem} from '../../../runtime/problem'
import {applyFix} from '../apply-fix'

export interface Mark {
  problem: Problem & {location: Location}
  tone: 'failed' | 'warning'
}

const MOST_CHARACTERS = 160

const setMarks = StateEffect.define<Mark[]>()

/** Tints a line and puts a message after it. The message is a style, so it is never copied with the code. */
const lineMarks = StateField.define<{marks: Mark[]; lines: DecorationSet}>({
  create: () => ({marks: [], lines: Decoration.none}),

  update(value, {changes, docChanged, effects, state: {doc}}) {
    const marks = effects.findLast((effect) => effect.is(setMarks))?.value as Mark[] | undefined
    if (!marks) return docChanged ? {...value, lines: value.lines.map(changes)} : value
    const firstOfEachLine = new Map(
      marks.toReversed().map((mark) => [mark.problem.location.line, mark]),
    )
    const ranges = [...firstOfEachLine].map(([line, {problem, tone}]) =>
      Decoration.line({attributes: {'data-problem': inOneLine(problem), 'data-tone': tone}}).range(
        doc.line(line).from,
      ),
    )
    return {marks, lines: Decoration.set(ranges, true)}
  },

  provide: (field) => EditorView.decorations.from(field, ({lines}) => lines),
})

export const problemMarks: Extension = [
  lineMarks,
  keymap.of([
    {key: 'Mod-.', run: fixNearest},
    {key: 'F8', run: nextDiagnostic, shift: previousDiagnostic},
  ]),
]

/** What to dispatch to show just these marks. */
export function showingMarks(state: EditorState, all: Mark[]): TransactionSpec[] {
  const marks = all.filter(
    ({problem: {location}}) => location.line >= 1 && location.line <= state.doc.lines,
  )
  if (marks.length === 0 && state.field(lineMarks).marks.length === 0) return []
  const diagnostics = marks.map((mark) =>
    diagnosticOf(mark, state.doc.line(mark.problem.location.line)),
  )
  return [{effects: setMarks.of(marks)}, setDiagnostics(state, diagnostics)]
}

function diagnosticOf({problem, tone}: Mark, line: Line): Diagnostic {
  const {message, hint, fix, excerpt, location} = problem
  const isExact = location.column !== undefined
  const from = Math.min(
    line.to,
    line.from + (location.column ?? Math.max(0, line.text.search(/\S/))),
  )
  return {
    from,
    to: isExact ? Math.min(line.to, from + (excerpt?.marked.length ?? 0)) : line.to,
    severity: tone === 'failed' ? 'error' : 'warning',
    markClass: isExact ? 'marked-code' : undefined,
    message: hint ? `${message}\n${hint}` : message,
    actions: fix && [{name: fix.label, apply: (view) => applyFix(view, fix)}],
  }
}

function inOneLine({message, hint = ''}: Problem): string {
  const text = `${message}${hint && !/[.?]$/.test(message) ? '.' : ''} ${hint}`
    .trim()
    .replace(/\s*\n\s*/g, ' ')
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text
}

function fixNearest(view: EditorView): boolean {
  const {state} = view
  const cursorLine = state.doc.lineAt(state.selection.main.head).number
  const distance = ({problem}: Mark) => Math.abs(problem.location.line - cursorLine)
  const fixable = state.field(lineMarks).marks.filter(({problem}) => problem.fix)
  const fix = fixable.toSorted((a, b) => distance(a) - distance(b))[0]?.problem.fix
  if (fix) applyFix(view, fix)
  return fix !== undefined
}
