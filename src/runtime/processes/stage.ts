import {Controls} from '../controls'
import type {InputEvent} from '../events'
import type {Process, Shown} from '../process'
import type {View, Wait} from '../wait'

const QUESTIONS: readonly Wait['kind'][] = ['line', 'form', 'menu', 'space']

/**
 * Shares one display and one keyboard among the processes.
 * - Questions take turns, the oldest first, and the one that is showing gets all the keys.
 * - Any other event goes to every process that waits for it.
 * - The view that was started last covers the others.
 */
export class Stage {
  readonly controls = new Controls()
  /** How many forms have been shown. */
  forms = 0

  private readonly listeners = new Set<Process>()
  /** In the order in which they asked. A form waits anew after each key, and keeps its place. */
  private readonly askers = new Set<Process>()
  private readonly showing = new Set<Process>()
  private views = 0

  get isListening(): boolean {
    return this.foremost !== undefined
  }

  /** Of the processes that wait for input, the one that the player is dealing with. */
  get foremost(): Process | undefined {
    return this.asker ?? this.listeners.values().next().value
  }

  get view(): View | undefined {
    let top: Shown | undefined
    for (const process of this.showing) {
      const {shown} = process
      if (!shown) this.showing.delete(process)
      else if (!top || shown.order > top.order) top = shown
    }
    return this.asker?.waiting?.view ?? top?.view
  }

  show(process: Process, view: View): void {
    process.show({view, order: ++this.views})
    this.showing.add(process)
  }

  /** Puts the process at the end of the line for its next question. */
  lineUp(process: Process): void {
    this.askers.delete(process)
    this.askers.add(process)
  }

  /** The process has begun to wait for input. */
  add(process: Process): void {
    if (!isAsking(process)) this.listeners.add(process)
  }

  remove(process: Process): void {
    this.listeners.delete(process)
  }

  /** The process has ended. */
  forget(process: Process): void {
    this.askers.delete(process)
    this.showing.delete(process)
  }

  note(event: InputEvent): void {
    if (event.eventType !== 'keyDown' || !this.asker) this.controls.note(event)
    else if (this.controls.isWatched) this.controls.held.add(event.key)
  }

  hasAudience(event: InputEvent): boolean {
    if (takes(this.asker, event)) return true
    for (const process of this.listeners) if (takes(process, event)) return true
    return false
  }

  /** Those who get `event`, by id. */
  audienceOf(event: InputEvent): Process[] {
    const {asker} = this
    if (takes(asker, event)) return [asker!]
    const audience: Process[] = []
    for (const process of this.listeners) if (takes(process, event)) audience.push(process)
    return audience.length > 1 ? audience.sort((a, b) => a.id - b.id) : audience
  }

  private get asker(): Process | undefined {
    for (const process of this.askers) if (isAsking(process)) return process
    return undefined
  }
}

function takes(process: Process | undefined, {eventType}: InputEvent): boolean {
  return process !== undefined && process.waiting!.events!.includes(eventType)
}

function isAsking({waiting}: Process): boolean {
  return waiting !== undefined && QUESTIONS.includes(waiting.kind)
}
