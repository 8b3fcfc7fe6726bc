import type {Problem} from '../../runtime/problem'
import {markerOf, type Layout, type Placed} from '../layout'
import type {Meanings} from './meanings'

/** Verse looks for these among the definitions. */
const SPECIAL = new Map(
  ['run', 'displayText', 'getStateType', 'reducer'].map((name) => [name.toLowerCase(), name]),
)

/** For a function that nothing calls, and that Verse would call if it were spelt or placed right. */
export function adviceOnSpecialName(
  placed: Placed,
  layout: Layout,
  meanings: Meanings,
): Problem | undefined {
  const {role, name, facts} = placed.unit
  const meant = SPECIAL.get(name.toLowerCase())
  if (meant === undefined || role === 'value' || meanings.isDynamic || meanings.isLoose(name))
    return undefined
  if (layout.definitions.has(meant) || meanings.isComputed(meant)) return undefined
  if (layout.units.some(({unit}) => unit !== placed.unit && unit.uses.includes(name)))
    return undefined

  const marker = markerOf(placed)
  if (!facts.key) {
    return {
      message: `Verse looks for ${meant} inside define({…}), so this is never called.`,
      hint: 'Move it there.',
      ...marker.mark(marker.line(1)),
    }
  }
  return {
    message: `Verse looks for ${meant}, and capitals count, so ${name} is never called.`,
    ...marker.mark(facts.key),
    fix: marker.fix(`Change it to ${meant}`, [{...facts.key, insert: meant}]),
  }
}
