import type {Builtin} from '../runtime/builtin'
import {effects} from '../runtime/effects'
import {processEffects} from '../runtime/processes/effects'
import {assertions} from './assert'
import {charts} from './charts'
import {comparisons} from './compare'
import {events} from './events'
import {flow} from './flow'
import {forms} from './forms'
import {lists} from './lists'
import {objects} from './objects'
import {pictures} from './pictures'
import {styles} from './styles'
import {text} from './text'
import {types} from './types'

/** The built-ins that are the same in every program, by their heading in the reference. */
export const library = {
  Effects: effects,
  Processes: processEffects,
  'Menus and forms': forms,
  'Styled text': styles,
  Pictures: [...pictures, ...charts],
  Testing: [...assertions, ...events],
  Comparing: comparisons,
  Text: text,
  Lists: lists,
  Objects: objects,
  Flow: flow,
  Types: types,
} satisfies Record<string, Builtin[]>
