import {screenHint} from '../../player/status-line'
import {withCommas} from '../../runtime/limits'
import type {RunView} from '../../sandbox/hosted-run'
import {Paint} from '../text/paint'
import {problemText} from '../text/problem-text'
import {formRows, menuRows, penFor, promptRows, type Pen, type QuestionRows} from './question-rows'
import type {Row} from './terminal/wrap'
import type {Typist} from './typist'

const BUSY = 'The program is busy. If it is in an endless loop, Ctrl+C ends it.'
const NO_COLOR = new Paint({}, {})

/** Fits a display, and the question under it, into a window. */
export class FrameLayout {
  /** The rows of each line of the last display. Most of the next is the same. */
  private known = new Map<string, Row[]>()
  private columns = 0
  /** The first row that is shown of a display that is too tall, and how many are. */
  private top = 0
  private page = 0

  constructor(
    private readonly paint: Paint,
    private readonly folder: string,
  ) {}

  scroll(pages: number): void {
    this.top += pages * this.page
  }

  rowsOf(view: RunView, typist: Typist, size: {columns: number; height: number}): Row[] {
    const {columns, height} = size
    const pen = penFor(this.paint, columns)
    const display = this.displayRows(view, columns, pen)
    const room = Math.max(height - display.length, Math.ceil(height / 2))
    const question = fitted(questionOf(view, typist, columns, pen), room)
    return [...this.windowOn(display, height - question.length, pen), ...question]
  }

  private displayRows({frame: {display, problem}}: RunView, columns: number, pen: Pen): Row[] {
    const lines = problem ? problemText(problem, NO_COLOR, this.folder).split('\n') : display
    const known = columns === this.columns ? this.known : undefined
    this.known = new Map(lines.map((line) => [line, known?.get(line) ?? pen(line)]))
    this.columns = columns
    return lines.flatMap((line) => this.known.get(line)!)
  }

  private windowOn(rows: Row[], height: number, pen: Pen): Row[] {
    if (rows.length <= height || height < 2) {
      this.top = 0
      return rows.slice(0, height)
    }
    this.page = height - 1
    this.top = Math.max(0, Math.min(this.top, rows.length - this.page))
    const [first, last, all] = [this.top + 1, this.top + this.page, rows.length].map(withCommas)
    const [note] = pen(`Rows ${first}–${last} of ${all} · PgUp PgDn: scroll`, {style: 'dim'})
    return [...rows.slice(this.top, this.top + this.page), note!]
  }
}

function questionOf(view: RunView, typist: Typist, columns: number, pen: Pen): QuestionRows {
  const {prompt, menu, form} = view.frame
  if (!view.isBusy) {
    if (prompt) return promptRows(prompt.label, typist.line, pen)
    if (menu) return menuRows(menu, pen)
    if (form && typist.form) return formRows(typist.form, columns, pen)
  }
  const hint = view.isBusy ? BUSY : screenHint({...view, isLive: true, canUndoReset: false})
  return {head: [], body: hint ? pen(hint, {style: 'dim'}) : [], focus: 0, foot: []}
}

/** What is being answered has the first call on the room, and the note about keys the last. */
function fitted({head, body, focus, foot}: QuestionRows, room: number): Row[] {
  const keptHead = head.slice(Math.max(0, head.length - (room - Math.min(body.length, 3, room))))
  const keptFoot = room - keptHead.length - foot.length >= Math.min(body.length, 3) ? foot : []
  const height = room - keptHead.length - keptFoot.length
  const top = Math.max(0, Math.min(focus - Math.floor(height / 2), body.length - height))
  return [...keptHead, ...body.slice(top, top + height), ...keptFoot]
}
