import {useSyncExternalStore} from 'react'

/** A value that parts of the page follow. Each part has its own, so a keystroke redraws little. */
export class Observable<Value> {
  private readonly listeners = new Set<() => void>()

  constructor(private value: Value) {}

  readonly get = (): Value => this.value

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  set(value: Value): void {
    if (value === this.value) return
    this.value = value
    for (const listener of this.listeners) listener()
  }

  update(changes: Partial<Value>): void {
    const keys = Object.keys(changes) as (keyof Value)[]
    if (keys.some((key) => changes[key] !== this.value[key])) this.set({...this.value, ...changes})
  }
}

export function useObservable<Value>(observable: Observable<Value>): Value {
  return useSyncExternalStore(observable.subscribe, observable.get)
}

/** The component is drawn again only when the part that `pick` returns changes. */
export function usePart<Value, Part>(
  observable: Observable<Value>,
  pick: (value: Value) => Part,
): Part {
  return useSyncExternalStore(observable.subscribe, () => pick(observable.get()))
}
