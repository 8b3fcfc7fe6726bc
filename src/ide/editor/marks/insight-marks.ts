import {RangeSet, StateEffect, StateField, type Text} from '@codemirror/state'
import {Decoration, EditorView, GutterMarker, gutterLineClass, WidgetType} from '@codemirror/view'
import type {DecorationSet} from '@codemirror/view'
import {withCommas} from '../../../runtime/limits'
import type {FileInsight, LineValues} from '../../../sandbox'

interface InsightMarks {
  gutter: RangeSet<GutterMarker>
  values: DecorationSet
}

const NONE: InsightMarks = {gutter: RangeSet.empty, values: Decoration.none}

export const setInsight = StateEffect.define<FileInsight | undefined>()

/** Test results and coverage in the gutter, and values after their lines. */
export const insightMarks = StateField.define<InsightMarks>({
  create: () => NONE,

  update(marks, {changes, docChanged, effects, state}) {
    for (const effect of effects) {
      if (effect.is(setInsight)) return effect.value ? marksOf(effect.value, state.doc) : NONE
    }
    return docChanged
      ? {gutter: marks.gutter.map(changes), values: marks.values.map(changes)}
      : marks
  },

  provide: (field) => [
    gutterLineClass.from(field, ({gutter}) => gutter),
    EditorView.decorations.from(field, ({values}) => values),
  ],
})

class LineClass extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super()
  }
}

const GUTTER = {
  passed: new LineClass('test-passed'),
  failed: new LineClass('test-failed'),
  unreached: new LineClass('unreached'),
}

class Values extends WidgetType {
  constructor(private readonly text: string) {
    super()
  }

  override eq(other: Values): boolean {
    return other.text === this.text
  }

  toDOM(): HTMLElement {
    const {text} = this
    return Object.assign(document.createElement('span'), {
      className: 'line-values',
      textContent: text,
      title: text,
    })
  }
}

function marksOf(insight: FileInsight, doc: Text): InsightMarks {
  const exists = (line: number) => line >= 1 && line <= doc.lines
  const gutter = (['passed', 'failed', 'unreached'] as const).flatMap((kind) =>
    insight[kind].filter(exists).map((line) => GUTTER[kind].range(doc.line(line).from)),
  )
  const values = insight.values
    .filter(({line}) => exists(line))
    .map((seen) =>
      Decoration.widget({widget: new Values(textOf(seen)), side: 1}).range(doc.line(seen.line).to),
    )
  return {gutter: RangeSet.of(gutter, true), values: Decoration.set(values, true)}
}

function textOf({texts, count}: LineValues): string {
  if (count === 0) return 'no value in any test or displayText'
  if (count === texts.length) return texts.join(' · ')
  return `${texts.toSpliced(-1, 0, '…').join(' · ')} (${withCommas(count)} in all)`
}
