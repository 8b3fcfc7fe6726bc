import type {InputEvent} from './events'

interface Point {
  x: number
  y: number
}

/** What `waitForFrame` gives. */
export interface ControlsReading {
  seconds: number
  held: string[]
  pressed: string[]
  pointer: Point & {isDown: boolean}
  clicks: Point[]
}

/** A reading that is longer in coming would make a game jump. */
const MOST_SECONDS = 0.1

/** Keeps track of the keys and the pointer, from the first time that a program asks for a frame. */
export class Controls {
  isWatched = false
  /** While something else than a frame is awaited, keys are meant for that and are not counted as presses. */
  isListening = false

  readonly held = new Set<string>()
  private pressed: string[] = []
  private pointer = {x: 0, y: 0, isDown: false}
  private clicks: Point[] = []
  private lastFrame: Pick<ControlsReading, 'pressed' | 'clicks'> = {pressed: [], clicks: []}

  wants({eventType}: InputEvent): boolean {
    return this.isWatched && /^(key|pointer)/.test(eventType)
  }

  note(event: InputEvent): void {
    if (!this.isWatched) return
    if (event.eventType === 'keyUp') this.held.delete(event.key)
    if (event.eventType === 'keyDown') {
      // A key that repeats is still one press.
      if (this.isListening && !this.held.has(event.key)) this.pressed.push(event.key)
      this.held.add(event.key)
    }
    if (!('x' in event)) return
    const {eventType, x, y} = event
    const isDown = eventType === 'pointerMove' ? this.pointer.isDown : eventType === 'pointerDown'
    this.pointer = {x, y, isDown}
    if (this.isListening && eventType === 'pointerDown') this.clicks.push({x, y})
  }

  /** All the processes that one frame wakes get the same reading. */
  read(elapsedFrames: number): ControlsReading {
    if (this.isListening)
      this.lastFrame = {pressed: this.pressed.splice(0), clicks: this.clicks.splice(0)}
    this.isListening = false
    return {
      seconds: Math.min(MOST_SECONDS, elapsedFrames / 60),
      held: [...this.held],
      pressed: [...this.lastFrame.pressed],
      pointer: {...this.pointer},
      clicks: this.lastFrame.clicks.map((click) => ({...click})),
    }
  }
}
