import {legacy_createStore as createStore, type Store as ReduxStore} from 'redux'
import {EffectError} from '../errors'
import {describe} from '../format'
import {isFunction} from '../values'
import type {Context} from '../world'
import {acceptorOf, type Acceptor} from './acceptor'
import {Additions, defaultOf, withDefaults} from './defaults'
import {freeze, freezeParts, newParts} from './freeze'
import {findMismatch, fits, mismatchText} from './mismatch'
import {isType, type Type} from './types'

/** A state, boxed because `undefined` can be one. */
export interface Kept {
  value: unknown
}

/** The program's action travels inside ours, so it can be any value and Redux's own stay hidden. */
type StoreAction = {type: 'perform'; action: unknown} | {type: 'replace'; state: unknown}

const ADD_TYPE = 'Add: getStateType() { return {score: isNumber} }'

/** A program's state: typed, frozen, and changed only by whole actions. */
export class Store {
  /** Why the kept state is not in use. Until it is again, the program runs on a stand-in. */
  mismatch?: string

  onAction?: (action: unknown, before: unknown, after: unknown) => void

  private type?: Type
  private accepts?: Acceptor
  private readonly additions = new Additions()
  private readonly redux: ReduxStore<unknown, StoreAction>

  /** @param kept The user's data: what was saved, and later what the latest action made of it. */
  constructor(
    private readonly context: Pick<Context, 'definition'>,
    public kept?: Kept,
  ) {
    freeze(kept?.value)
    this.redux = createStore((state: unknown, action: StoreAction) => {
      if (action.type === 'perform') return this.reduce(state, action.action)
      return action.type === 'replace' ? action.state : state
    })
  }

  get state(): unknown {
    return this.type ? this.redux.getState() : undefined
  }

  get isTyped(): boolean {
    return this.type !== undefined
  }

  /** Makes the present state the user's data, though no action has led to it. */
  keep(): void {
    if (this.type && this.mismatch === undefined) this.kept = {value: this.state}
  }

  /** Takes over the very objects of a store whose state is equal, so that there is nothing to save. */
  adoptEqual({state, kept}: Store): void {
    if (this.type) this.redux.dispatch({type: 'replace', state})
    this.kept = kept
  }

  /** Takes up the program's current `getStateType`. If that throws, nothing has changed. */
  retype(): void {
    const type = this.declaredType()
    if (type) {
      const {state, mismatch} = this.conform(type)
      this.redux.dispatch({type: 'replace', state: freeze(state)})
      this.mismatch = mismatch
    }
    this.type = type
    this.accepts = type && acceptorOf(type)
  }

  /** The state, for a routine that asks for it. */
  read(): unknown {
    if (!this.type) this.retype()
    if (this.type) return this.state
    throw new EffectError(
      'There is no state to get, because getStateType is not defined.',
      ADD_TYPE,
    )
  }

  /** Runs `action` as a transaction and returns the new state. */
  perform(action: unknown): unknown {
    if (!this.type) this.retype()
    this.redux.dispatch({type: 'perform', action})
    const value = this.redux.getState()
    if (this.mismatch === undefined) this.kept = {value}
    return value
  }

  private declaredType(): Type | undefined {
    const getStateType = this.context.definition('getStateType')
    if (getStateType === undefined) return undefined
    const type = isFunction(getStateType) ? getStateType() : undefined
    if (isType(type)) return type
    throw new EffectError(
      `getStateType must return a predicate or an object of types, but gave ${describe(type)}.`,
      'Try: getStateType() { return {score: isNumber} }',
    )
  }

  private conform(type: Type): {state: unknown; mismatch?: string} {
    if (!this.kept) return {state: defaultOf(type)}
    if (fits(type, this.kept.value)) return {state: this.kept.value}
    const state = withDefaults(type, this.kept.value, this.additions)
    const found = findMismatch(type, state)
    if (!found) return {state}

    const keepsStandIn = this.mismatch !== undefined && fits(type, this.state)
    return {
      state: keepsStandIn ? this.state : defaultOf(type),
      mismatch: mismatchText('state', found),
    }
  }

  private reduce(state: unknown, action: unknown): unknown {
    const reducer = this.context.definition('reducer')
    if (!this.type) {
      throw new EffectError(
        'perform needs to know the type of the state, but getStateType is not defined.',
        ADD_TYPE,
      )
    }
    if (!isFunction(reducer)) {
      throw new EffectError(
        'perform needs a reducer to make the next state, but there is no function named reducer.',
        'Add: reducer(state, action) { return {...state, score: state.score + 1} }',
      )
    }

    const next = reducer(state, action)
    // Found before the check, which reuses the comparison, and frozen only if the check passes.
    const parts = newParts(next, state)
    const found = this.accepts?.(next, state) ? undefined : findMismatch(this.type, next, state)
    if (!found) {
      freezeParts(parts)
      this.onAction?.(action, state, next)
      return next
    }
    throw new EffectError(
      mismatchText('state', found),
      next === undefined
        ? 'The reducer returned nothing. It must return the next state for every action.'
        : 'The result of the reducer does not fit getStateType, so the state was left as it was.',
    )
  }
}
