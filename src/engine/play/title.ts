import {displayOfResult} from '../../runtime/display'
import {isFunction} from '../../runtime/values'
import type {Ambient} from '../../runtime/world'
import type {Layout} from '../layout'
import {problemFrom} from '../problems'
import {Program} from '../program'
import type {Sight} from './run'

/** What `displayText` shows. As in the checker, it has a load of its own and cannot affect `run`. */
export function titleOf(layout: Layout, ambient: Ambient): Sight {
  // The run's own load has printed what the top level prints.
  const program = new Program(layout, {...ambient, print: () => {}})
  try {
    program.load()
    program.ambient = ambient
    const displayText = program.definition('displayText')
    return displayOfResult(isFunction(displayText) ? displayText() : displayText)
  } catch (error) {
    const site = program.loading ?? program.siteOfDefinition('displayText')
    return {lines: [], problem: problemFrom(error, program, 'displayText', site)}
  }
}
