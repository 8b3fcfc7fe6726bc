import {StateEffect, StateField} from '@codemirror/state'
import {Decoration, EditorView, type DecorationSet} from '@codemirror/view'

export interface Mark {
  line: number
  text: string
  tone: 'failed' | 'warning'
}

export const setMarks = StateEffect.define<Mark[]>()

/** Tints a line and puts a message after it. The message is a style, so it is never copied with the code. */
export const problemMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,

  update(decorations, {changes, effects, state: {doc}}) {
    const marks = effects.findLast((effect) => effect.is(setMarks))?.value as Mark[] | undefined
    if (!marks) return decorations.map(changes)
    const firstOfEachLine = new Map(marks.toReversed().map((mark) => [mark.line, mark]))
    const ranges = [...firstOfEachLine.values()]
      .filter(({line}) => line >= 1 && line <= doc.lines)
      .map(({line, text, tone}) =>
        Decoration.line({attributes: {'data-problem': text, 'data-tone': tone}}).range(
          doc.line(line).from,
        ),
      )
    return Decoration.set(ranges, true)
  },

  provide: (field) => EditorView.decorations.from(field),
})
