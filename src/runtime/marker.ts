import type {Excerpt, Fix, Location} from './problem'

/** A stretch of a text, by its offsets. */
export interface Span {
  from: number
  to: number
}

export interface Patch extends Span {
  insert: string
}

export interface Marked {
  location: Location
  excerpt: Excerpt
}

const CONTEXT_CHARACTERS = 60

export function insertion(at: number, insert: string): Patch {
  return {from: at, to: at, insert}
}

/** Turns offsets in a text into the places, excerpts and fixes of problems. */
export class Marker {
  /** @param start Where the text starts in its file. */
  constructor(
    readonly text: string,
    private readonly start: Required<Location>,
  ) {}

  /** A span that goes on past its line is marked to the end of that line. */
  mark({from, to}: Span): Marked {
    const line = this.lineAround(from)
    const end = Math.min(to, line.to)
    const before = this.text.slice(line.from, from).trimStart()
    const after = this.text.slice(end, line.to).trimEnd()
    return {
      location: this.locate(from),
      excerpt: {
        before:
          before.length > CONTEXT_CHARACTERS ? `…${before.slice(-CONTEXT_CHARACTERS)}` : before,
        marked: this.text.slice(from, Math.min(end, from + 2 * CONTEXT_CHARACTERS)),
        after: after.length > CONTEXT_CHARACTERS ? `${after.slice(0, CONTEXT_CHARACTERS)}…` : after,
      },
    }
  }

  /** The code on a line, which counts from 1 at the start of the text. */
  line(number: number): Span {
    let start = 0
    for (let left = number - 1; left > 0; left--)
      start = this.text.indexOf('\n', start) + 1 || start
    const {from, to} = this.lineAround(start)
    const text = this.text.slice(from, to)
    return {from: from + Math.max(0, text.search(/\S/)), to: from + text.trimEnd().length}
  }

  fix(label: string, patches: Patch[]): Fix {
    const edits = patches.map(({from, to, insert}) => {
      const {line, column} = this.locate(from)
      const followedBy = this.text.slice(to, to + 20)
      return {line, column, remove: this.text.slice(from, to), insert, followedBy}
    })
    return {label, file: this.start.file, edits}
  }

  locate(offset: number): Required<Location> {
    let {line} = this.start
    let lineStart = -this.start.column
    for (
      let at = this.text.indexOf('\n');
      at >= 0 && at < offset;
      at = this.text.indexOf('\n', at + 1)
    ) {
      line++
      lineStart = at + 1
    }
    return {file: this.start.file, line, column: offset - lineStart}
  }

  private lineAround(offset: number): Span {
    const from = offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1
    const end = this.text.indexOf('\n', offset)
    return {from, to: end < 0 ? this.text.length : end}
  }
}
