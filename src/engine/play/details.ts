// What the STATE tab shows of a moment.
import {brief, keyText, literal} from '../../runtime/format'
import type {Location} from '../../runtime/problem'
import type {Scheduler} from '../../runtime/scheduler'
import type {Store} from '../../runtime/state/store'
import {withVisibleStyles} from '../../runtime/styled-text'
import {isFunction, isPlainObject} from '../../runtime/values'
import type {Program} from '../program'
import type {ActionLog} from './action-log'
import {processListOf, type ProcessList} from './process-list'

export interface Moment {
  program: Program
  store: Store
  actions: ActionLog
  scheduler?: Scheduler
}

export interface Details {
  /** The visible part of the state's tree, from the top down. Empty if there is no state. */
  rows: Row[]
  /** Newest first. */
  actions: {number: number; text: string; changes: string[]}[]
  /** Innermost first. */
  routines: {name: string; location: Location}[]
  routineCount: number
  processList: ProcessList
}

export interface Row {
  /** The same for the same place in any state. */
  id: string
  depth: number
  key: string
  text: string
  /** Unset if there is nothing inside. */
  isOpen?: boolean
}

/** A node with more children than this shows them in groups. */
const GROUP = 100
const MOST_ROWS = 2000
const MOST_ROUTINES = 50

/** @param toggled The rows that are not as they start out, which is open for the root alone. */
export function detailsOf(moment: Moment, toggled: string[]): Details {
  const {program, actions, scheduler} = moment
  const {layout} = program
  const sites = scheduler?.main.sites ?? []
  const state = stateOf(moment)
  return {
    rows: state ? rowsOf(state.value, new Set(toggled)) : [],
    actions: actions.latest.map(({number, action, changes}) => ({
      number,
      text: actionText(action, program),
      changes,
    })),
    routines: sites
      .slice(-MOST_ROUTINES)
      .toReversed()
      .flatMap((site) => {
        const location = layout.locate(site)
        return location ? [{name: layout.nameAt(site) || '(a routine)', location}] : []
      }),
    routineCount: sites.length,
    processList: processListOf(scheduler, layout),
  }
}

/** The user's data comes first: a saved state that does not fit is shown, not its stand-in. */
export function stateOf({store}: Moment): {value: unknown} | undefined {
  return store.isTyped && store.mismatch === undefined ? {value: store.state} : store.kept
}

function actionText(action: unknown, {homes}: Program): string {
  if (!isPlainObject(action) || !isFunction(action.type)) return brief(action)
  const {type, ...rest} = action
  return `${homes.get(type)?.name ?? type.name} ${Object.keys(rest).length > 0 ? brief(rest) : ''}`.trim()
}

interface Children {
  count: number
  at(index: number): [key: string, value: unknown]
}

function rowsOf(state: unknown, toggled: Set<string>): Row[] {
  const rows: Row[] = []

  function addValue(id: string, depth: number, key: string, value: unknown): void {
    const children = childrenOf(value)
    const isOpen = children?.count ? toggled.has(id) !== (depth === 0) : undefined
    const size = children && `${children.count} ${children.count === 1 ? 'item' : 'items'}`
    const text = isOpen
      ? size!
      : children && children.count > GROUP
        ? `${size}: ${brief(value)}`
        : literal(value, children ? 80 : 1000)
    rows.push({id, depth, key, text: withVisibleStyles(text), isOpen})
    if (isOpen) addRange(id, depth + 1, children!, 0, children!.count)
  }

  function addRange(id: string, depth: number, children: Children, from: number, to: number): void {
    let stride = 1
    while (to - from > stride * GROUP) stride *= GROUP
    for (let start = from; start < to && rows.length < MOST_ROWS; start += stride) {
      if (stride === 1) {
        const [key, value] = children.at(start)
        addValue(`${id}/${key}`, depth, key, value)
        continue
      }
      const end = Math.min(to, start + stride)
      const groupId = `${id}/${start}+${stride}`
      const isOpen = toggled.has(groupId)
      rows.push({id: groupId, depth, key: `${start} … ${end - 1}`, text: '', isOpen})
      if (isOpen) addRange(id, depth + 1, children, start, end)
    }
  }

  addValue('', 0, 'state', state)
  return rows
}

function childrenOf(value: unknown): Children | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  if (Array.isArray(value) || value instanceof Set) {
    const items: unknown[] = Array.isArray(value) ? value : [...value]
    return {count: items.length, at: (index) => [String(index), items[index]]}
  }
  if (value instanceof Map) {
    const keys = [...value.keys()]
    return {
      count: keys.length,
      at: (index) => [`${index}: ${brief(keys[index])}`, value.get(keys[index])],
    }
  }
  const keys = Object.keys(value)
  return {
    count: keys.length,
    at: (index) => [keyText(keys[index]!), Reflect.get(value, keys[index]!)],
  }
}
