import {run} from './engine'

/** A runtime with nothing in it, and a function that gives how a value prints, or `error: …`. */
export function repl(source = '', options = {}) {
  const game = run(source, undefined, {isIdle: true, ...options})
  const say = (text, shell?) => textOf(game.lyric(text, shell))
  return Object.assign(say, {game})
}

export function textOf({text, problem, isDone}) {
  if (!isDone) return 'waiting'
  return problem ? `error: ${problem.message}` : text
}

/** The same in a new runtime, where a day passes for an entry that sleeps. */
export function valueOf(text) {
  const {game} = repl()
  const result = game.lyric(text)
  game.pass(86_400)
  return textOf(result)
}
