import type {StateEvent} from '../../sandbox'
import type {StoredProject} from '../../storage/stored-project'
import {Observable} from '../observable'

export interface StateStatus {
  /** The running program has a newer state than the one that is saved. */
  isBehind: boolean
  unsaveable?: string
  /** What the last reset let go of. */
  undoText?: string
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

  reset(): void {
    // A second reset in a row has nothing to add, and must not cost the first its undo.
    if (this.text !== undefined) this.status.update({undoText: this.text})
    this.replace(undefined)
  }

  undoReset(): void {
    const {undoText} = this.status.get()
    if (undoText !== undefined) this.replace(undoText)
    this.forgetReset()
  }

  forgetReset(): void {
    this.status.update({undoText: undefined})
  }

  private replace(text: string | undefined): void {
    this.stored.saveState(text)
    this.status.update({isBehind: false, unsaveable: undefined})
  }
}
