import type {StateEvent} from '../../sandbox'
import type {StoredProject} from '../../storage/stored-project'
import {Observable} from '../observable'

export interface StateStatus {
  /** The running program has a newer state than the one that is saved. */
  isBehind: boolean
  unsaveable?: string
  undo?: Undo
}

/** A state that was let go of, and before it any earlier one. */
interface Undo {
  text: string | undefined
  cause: 'reset' | 'imported' | 'rewound'
  earlier?: Undo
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
    if (text !== imported) this.offerUndo(text, imported === undefined ? 'reset' : 'imported')
    this.replace(imported)
  }

  offerUndo(text: string | undefined, cause: Undo['cause']): void {
    this.status.update({undo: {text, cause, earlier: this.status.get().undo}})
  }

  undoReset(): void {
    const {undo} = this.status.get()
    if (undo) this.replace(undo.text)
    this.status.update({undo: undo?.earlier})
  }

  forgetReset(): void {
    this.status.update({undo: undefined})
  }

  private replace(text: string | undefined): void {
    this.stored.saveState(text)
    this.status.update({isBehind: false, unsaveable: undefined})
  }
}
