import {changedRange} from '../runtime/changed-range'
import type {BuildFile, SourceFile, Unit} from './build'
import {compileUnit} from './compile-unit'
import {certainError, splitFile, splitMembers, type Piece} from './split'
import {hasPosition} from './syntax-problem'

interface CompiledPiece extends Piece {
  unit?: Unit
  lineBreaks: number
  lineBreaksBeforeCode: number
  lastLineLength: number
  /** From the start of the piece, or of the code's line if that is later. */
  codeColumn: number
}

/** The last text that compiled, and its pieces. */
export interface FileMemory {
  text: string
  pieces: CompiledPiece[]
}

/** The pieces from `from` up to `to` give way to `pieces`, the first of which starts at `offset`. */
interface Splice {
  from: number
  to: number
  offset: number
  pieces: Piece[]
}

/** Compiles one file again and again, doing only the work that each edit makes necessary. */
export class FileCompiler {
  private text: string
  private pieces: CompiledPiece[]

  constructor(
    private readonly nextUnitId: () => number,
    {text, pieces}: FileMemory = {text: '', pieces: []},
  ) {
    this.text = text
    this.pieces = pieces
  }

  get memory(): FileMemory {
    return {text: this.text, pieces: this.pieces}
  }

  /** Throws if the text does not compile. */
  compile({name, text}: SourceFile): BuildFile {
    if (text !== this.text) {
      const whole = () => ({from: 0, to: this.pieces.length, offset: 0, pieces: splitFile(text)})
      this.apply(this.spliceWithinDefine(text) ?? whole())
      this.text = text
    }

    const file: BuildFile = {name, units: [], lines: [], columns: []}
    let line = 1
    let column = 0
    for (const {unit, lineBreaks, lineBreaksBeforeCode, lastLineLength, codeColumn} of this
      .pieces) {
      if (unit) {
        file.units.push(unit)
        file.lines.push(line + lineBreaksBeforeCode)
        file.columns.push(codeColumn + (lineBreaksBeforeCode > 0 ? 0 : column))
      }
      line += lineBreaks
      column = lastLineLength + (lineBreaks > 0 ? 0 : column)
    }
    return file
  }

  /** An edit that stays between the braces of one `define({…})` needs only its members parsed. */
  private spliceWithinDefine(text: string): Splice | undefined {
    // Only a whole object can tell whether `__proto__` is set twice, which is a syntax error.
    if (text.includes('__proto__')) return undefined
    const {from: start, to: end} = changedRange(this.text, text)
    let from = 0
    let offset = 0
    for (let piece = this.pieces[0]; piece; piece = this.pieces[++from]) {
      const pieceEnd = offset + piece.text.length
      if (pieceEnd > start || (pieceEnd === start && this.isLastMember(from))) break
      offset = pieceEnd
    }

    let to = from
    let reach = offset
    do {
      const piece = this.pieces[to++]
      if (piece?.kind !== 'member') return undefined
      reach += piece.text.length
    } while (reach < end)

    const growth = text.length - this.text.length
    for (let more = 1; ; more *= 4) {
      const members = text.slice(offset, reach + growth)
      const pieces = splitMembers(members, this.isLastMember(to - 1))
      if (pieces) return {from, to, offset, pieces}
      this.throwIfCertain(from, offset, members)

      // An open bracket or comment, or a lost comma, shows its effect only further down.
      if (this.isLastMember(to - 1)) return undefined
      for (const last = to + more; to < last && !this.isLastMember(to - 1); to++) {
        reach += this.pieces[to]!.text.length
      }
    }
  }

  /** Finds a syntax error in `members` without parsing the members above, which cannot affect it. */
  private throwIfCertain(from: number, offset: number, members: string): void {
    let above = ''
    for (const {kind, text} of this.pieces.slice(0, from)) if (kind === 'outside') above += text
    const error = certainError(above + members)
    if (!error || error.pos < above.length) return
    error.pos += offset - above.length
    throw error
  }

  private isLastMember(index: number): boolean {
    return this.pieces[index]?.kind === 'member' && this.pieces[index + 1]?.kind !== 'member'
  }

  private apply({from, to, offset, pieces}: Splice): void {
    const reusable = new Map<string, Unit[]>()
    for (const piece of this.pieces.slice(from, to).toReversed()) {
      if (!piece.unit) continue
      const key = keyOf(piece)
      reusable
        .set(key, reusable.get(key) ?? [])
        .get(key)!
        .push(piece.unit)
    }

    let position = offset
    const compiled = pieces.map((piece): CompiledPiece => {
      const unit = piece.code && (reusable.get(keyOf(piece))?.pop() ?? this.unitOf(piece, position))
      position += piece.text.length
      const lead = piece.text.slice(0, piece.code?.start ?? 0)
      return {
        ...piece,
        unit,
        lineBreaks: countLineBreaks(piece.text),
        lineBreaksBeforeCode: countLineBreaks(lead),
        lastLineLength: lastLineLength(piece.text),
        codeColumn: lastLineLength(lead),
      }
    })
    this.pieces = this.pieces.slice(0, from).concat(compiled, this.pieces.slice(to))
  }

  private unitOf(piece: Piece, position: number): Unit {
    try {
      return compileUnit({
        id: this.nextUnitId(),
        isMember: piece.kind === 'member',
        source: codeOf(piece),
      })
    } catch (error) {
      if (hasPosition(error)) error.pos += position + piece.code!.start
      throw error
    }
  }
}

function codeOf({text, code}: Piece): string {
  return text.slice(code?.start, code?.end)
}

function keyOf(piece: Piece): string {
  return piece.kind + codeOf(piece)
}

function lastLineLength(text: string): number {
  return text.length - text.lastIndexOf('\n') - 1
}

function countLineBreaks(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}
