import {run} from '../support/engine'

/** A program whose `run` has this body, which starts on line 1. */
export function program(body, definitions = '') {
  return `define({*run() { ${body} },\n${definitions}})`
}

export function play(body, definitions?, savedState?) {
  return run(program(body, definitions), savedState)
}

/** The problem that `run` crashes with. */
export function crashOf(body, definitions?) {
  const {phase, problem} = play(body, definitions).frame
  if (phase !== 'crashed') throw new Error(`The program did not crash: it is ${phase}`)
  return problem
}
