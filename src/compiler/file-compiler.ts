import type {BuildFile, SourceFile, Unit} from './build'
import {compileUnit} from './compile-unit'
import {splitFile, splitMembers, type Piece} from './split'
import {hasPosition} from './syntax-problem'

interface CompiledPiece extends Piece {
  unit?: Unit
  lineBreaks: number
  lineBreaksBeforeCode: number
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
  /** The last text that compiled, and its pieces. */
  private text = ''
  private pieces: CompiledPiece[] = []

  constructor(private readonly nextUnitId: () => number) {}

  /** Throws if the text does not compile. */
  compile({name, text}: SourceFile): BuildFile {
    if (text !== this.text) {
      const whole = () => ({from: 0, to: this.pieces.length, offset: 0, pieces: splitFile(text)})
      this.apply(this.spliceWithinDefine(text) ?? whole())
      this.text = text
    }

    const file: BuildFile = {name, units: [], lines: []}
    let line = 1
    for (const {unit, lineBreaks, lineBreaksBeforeCode} of this.pieces) {
      if (unit) {
        file.units.push(unit)
        file.lines.push(line + lineBreaksBeforeCode)
      }
      line += lineBreaks
    }
    return file
  }

  /** An edit that stays between the braces of one `define({…})` needs only its members parsed. */
  private spliceWithinDefine(text: string): Splice | undefined {
    const {start, end} = changedRange(this.text, text)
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

    const members = text.slice(offset, reach + text.length - this.text.length)
    const pieces = splitMembers(members, this.isLastMember(to - 1))
    return pieces && {from, to, offset, pieces}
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
      return {
        ...piece,
        unit,
        lineBreaks: countLineBreaks(piece.text),
        lineBreaksBeforeCode: countLineBreaks(piece.text.slice(0, piece.code?.start ?? 0)),
      }
    })
    this.pieces = this.pieces.slice(0, from).concat(compiled, this.pieces.slice(to))
  }

  private unitOf(piece: Piece, position: number): Unit {
    try {
      return compileUnit(this.nextUnitId(), piece.kind, codeOf(piece))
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

/** The stretch of `before` that must be replaced to get `after`. */
function changedRange(before: string, after: string): {start: number; end: number} {
  const most = Math.min(before.length, after.length)
  let start = 0
  while (start < most && before.charCodeAt(start) === after.charCodeAt(start)) start++
  let end = before.length
  const growth = after.length - before.length
  const lowest = Math.max(start, start - growth)
  while (end > lowest && before.charCodeAt(end - 1) === after.charCodeAt(end - 1 + growth)) end--
  return {start, end}
}

function countLineBreaks(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}
