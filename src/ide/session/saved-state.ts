import type {StateEvent} from '../../sandbox'
import type {StoredProject} from '../../storage/stored-project'
import {Observable} from '../observable'

export interface StateStatus {
  /** The running program has a newer state than the one that is saved. */
  isBehind: boolean
  unsaveable?: string
  /** What the last reset or import let go of. */
  undo?: {text: string | undefined; wasImport: boolean}
}

/** The program's state as the page holds it: text that it stores and never decodes. */
export class SavedState {
  readonly status = new Observable<StateStatus>({isBehind: false})

  constructor(private readonly stored: StoredProject) {}

  get text(): string | undefined {
    return this.stored.stateText
  }

  take(event: StateEvent): void {
    if (event.type === 'state') this.replace(event.text)
    else if (event.type === 'state changed') this.status.update({isBehind: true})
    else this.status.update({isBehind: false, unsaveable: event.reason})
  }

  reset(imported?: string): void {
    const {text} = this
    // A second reset in a row has nothing to add, and must not cost the first its undo.
    if (text !== imported) this.status.update({undo: {text, wasImport: imported !== undefined}})
    this.replace(imported)
  }

  undoReset(): void {
    const {undo} = this.status.get()
    if (undo) this.replace(undo.text)
    this.forgetReset()
  }

  forgetReset(): void {
    this.status.update({undo: undefined})
  }

  private replace(text: string | undefined): void {
    this.stored.saveState(text)
    this.status.update({isBehind: false, unsaveable: undefined})
  }
}
