// `yield` and `await` where they cannot be.
import {insertion, type Patch} from '../../runtime/marker'
import {isOneOf, type Diagnosis, type Scene, type Token} from './scene'

/** Verse calls these for their result. */
const NEVER_ROUTINES = ['displayText', 'reducer', 'getStateType']

type Host =
  {kind: 'routine' | 'callback' | 'unknown'} | {kind: 'plain'; name: string; toRoutine: Patch}

export function misplacedWaiting({stuckAt, tokens}: Scene): Diagnosis | undefined {
  const word = [stuckAt, stuckAt ? stuckAt.previous : tokens.at(-1)].find(
    (token) => isOneOf(token, 'yield', 'await') && token?.previous?.value !== '.',
  )
  if (!word) return undefined
  const host = hostOf(word)
  if (word.value === 'await') return misplacedAwait(word, host)
  return host.kind === 'routine' ? yieldAsOperand(word) : misplacedYield(word, host)
}

function yieldAsOperand({from, to, previous}: Token): Diagnosis | undefined {
  if (!/^([-+*/%<>!]|[=!]==?|[<>]=|&&|\|\||\?\?)$/.test(previous?.value ?? '')) return undefined
  return {
    from,
    to,
    message: `After ${previous!.value}, a yield needs brackets around it.`,
    hint: `Try: … ${previous!.value} (yield waitForChar())`,
  }
}

function misplacedYield({from, to}: Token, host: Host): Diagnosis {
  const problem = {from, to, message: 'yield works only in a routine.'}
  if (host.kind === 'callback') {
    return {
      ...problem,
      hint: 'This one is in a small function of its own. In place of forEach, try: for (const item of list) { yield … }',
    }
  }
  if (host.kind !== 'plain') {
    return {...problem, hint: 'A routine has a * before its name: *run() { … }'}
  }
  if (NEVER_ROUTINES.includes(host.name)) {
    return {
      ...problem,
      hint: `${host.name} has to return its result at once. Move this into *run().`,
    }
  }
  return {
    ...problem,
    hint: `A * before its name makes ${host.name} a routine.`,
    fix: {label: 'Add the *', patches: [host.toRoutine]},
  }
}

function misplacedAwait(word: Token, host: Host): Diagnosis | undefined {
  const {from, to, next} = word
  if (host.kind === 'plain' && host.toRoutine.to > host.toRoutine.from) return undefined
  const isCall = next?.type === 'IdentifierName' && next.next?.value === '('
  const star = host.kind === 'plain' && !NEVER_ROUTINES.includes(host.name) ? [host.toRoutine] : []
  const isMendable = isCall && (host.kind === 'routine' || star.length > 0)
  return {
    from,
    to,
    message: 'Verse programs wait with yield, not await.',
    hint: 'In a routine such as *run(), try: yield wait(1)',
    fix: isMendable
      ? {label: 'Use yield', patches: [{from, to, insert: 'yield'}, ...star]}
      : undefined,
  }
}

/** The function that `word` stands in. */
function hostOf(word: Token): Host {
  for (let token = word; token.indent === undefined && token.previous; token = token.previous) {
    if (token.previous.value === '=>') return {kind: 'callback'}
  }
  for (let open = word.within; open; open = open.within) {
    const before = open.previous
    if (
      open.value !== '{' ||
      isOneOf(before, 'else', 'try', 'catch', 'finally', 'do', '(', '=', ':')
    )
      continue
    if (before?.value === '=>') return {kind: open.within?.value === '(' ? 'callback' : 'unknown'}
    const name = before?.value === ')' ? before.within?.previous : undefined
    if (!isOneOf(name, 'if', 'for', 'while', 'switch', 'catch')) return functionNamed(name)
  }
  return {kind: 'unknown'}
}

/** @param name The token before a function's parameters. */
function functionNamed(name: Token | undefined): Host {
  if (!name) return {kind: 'unknown'}
  if (name.value === '*' || name.previous?.value === '*') return {kind: 'routine'}
  if (name.within?.value === '(') return {kind: 'callback'}
  const keyword = [name, name.previous].find((token) => token?.value === 'function')
  const first = keyword ?? name
  if (name.value === 'constructor' || name.value === ']' || isOneOf(first.previous, 'get', 'set')) {
    return {kind: 'unknown'}
  }

  const at = keyword?.to ?? name.from
  const isAsync = first.previous?.value === 'async'
  return {
    kind: 'plain',
    name: name === keyword ? 'this function' : name.value,
    toRoutine: isAsync
      ? {from: first.previous!.from, to: at, insert: keyword ? 'function*' : '*'}
      : insertion(at, '*'),
  }
}
