import type {Change} from '../../compiler/build'
import {IN_PLACE_HINT} from '../../runtime/state/freeze'
import {markerOf, type Placed} from '../layout'
import type {Advice} from './unknown-names'

const COPIES: Record<string, string> = {
  push: '[...list, item]',
  unshift: '[item, ...list]',
  pop: 'list.slice(0, -1)',
  shift: 'list.slice(1)',
  splice: 'list.toSpliced(index, 1)',
  sort: 'list.toSorted()',
  reverse: 'list.toReversed()',
  fill: 'list.map(() => value)',
}

/** These take the same arguments and give the same result. */
const TWINS: Record<string, string> = {sort: 'toSorted', reverse: 'toReversed'}

export function adviceOnChange(
  {method = '', from, to, isResultUsed}: Change,
  placed: Placed,
): Advice {
  const copy = COPIES[method]
  if (!copy) return {hint: IN_PLACE_HINT}
  const twin = isResultUsed ? TWINS[method] : undefined
  return {
    hint: `${method} changes the list itself. Make a changed copy instead: ${copy}`,
    fix: twin ? markerOf(placed).fix(`Use ${twin}`, [{from, to, insert: twin}]) : undefined,
  }
}
