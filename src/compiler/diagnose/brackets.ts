import {CLOSERS, isCloser, isOpener, type Diagnosis, type Scene, type Token} from './scene'

/**
 * The parser notices a bracket that was left open only when later ones have closed it by mistake.
 * The indentation tells which was meant: a closing bracket lines up with the line that opened it.
 */
export function unbalancedBracket({tokens, stuckAt}: Scene): Diagnosis | undefined {
  const count = (value: string) => tokens.filter((token) => token.value === value).length
  const surplus = new Map(
    Object.entries(CLOSERS).flatMap(([opener, closer]) => {
      const difference = count(opener) - count(closer)
      return [opener, closer].map((bracket) => [bracket, difference] as const)
    }),
  )
  const isShortOfClosers = ({value}: Token) => surplus.get(value)! > 0
  const isShortOfOpeners = ({value}: Token) => surplus.get(value)! < 0

  const indents = new Map<Token, number>()
  let indent = 0
  for (const token of tokens) {
    indent = token.indent ?? indent
    if (isOpener(token)) indents.set(token, indent)
    if (!isCloser(token)) continue

    const opener = token.within
    // A bracket that opens after the parser's error cannot be its cause.
    const isEarly = (bracket: Token) => bracket.from <= (stuckAt?.from ?? Infinity)
    if (!opener) return isEarly(token) ? unopened(token) : undefined
    const shift = token.indent === undefined ? 0 : token.indent - indents.get(opener)!
    const isMatch = CLOSERS[opener.value] === token.value
    if (!isMatch && isShortOfClosers(opener) && isShortOfOpeners(token)) {
      return token === stuckAt ? mismatched(opener, token) : undefined
    }
    if ((!isMatch || shift < 0) && isShortOfClosers(opener)) {
      return isEarly(opener) ? unclosed(opener) : undefined
    }
    if ((!isMatch || shift > 0) && isShortOfOpeners(token)) {
      return isEarly(token) ? unopened(token) : undefined
    }
    if (!isMatch) return undefined
    // After a condition of several lines, the block belongs to the first of them.
    indent = Math.min(indent, indents.get(opener)!)
  }

  const last = tokens.at(-1)
  const open = last && (isOpener(last) ? last : isCloser(last) ? last.within?.within : last.within)
  return open && !stuckAt ? unclosed(open) : undefined
}

function unclosed({from, to, value}: Token): Diagnosis {
  return {
    from,
    to,
    message: `This ${value} is never closed.`,
    hint: `Add a ${CLOSERS[value]} at the end of what belongs inside it.`,
  }
}

function unopened({from, to, value}: Token): Diagnosis {
  return {
    from,
    to,
    message: `This ${value} has nothing to close.`,
    hint: 'Remove it, or add the opening bracket that goes with it.',
  }
}

function mismatched({value}: Token, {from, to, value: closer}: Token): Diagnosis {
  const insert = CLOSERS[value]!
  return {
    from,
    to,
    message: `A ${value} is closed by ${insert}, not by ${closer}.`,
    fix: {label: `Change it to ${insert}`, patches: [{from, to, insert}]},
  }
}
