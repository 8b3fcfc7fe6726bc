export const FRAME_MILLISECONDS = 1000 / 60

export const NAMED_KEYS: readonly string[] = [
  'Enter',
  'Backspace',
  'Escape',
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
]

/** What reaches a program from outside. */
export type InputEvent =
  | {eventType: 'keyDown'; key: string}
  | {eventType: 'animationFrame'; elapsedFrames: number}
  /** From a host that has a real text field for `waitForInput`. */
  | {eventType: 'line'; text: string}

export function keyDown(key: string): InputEvent {
  return {eventType: 'keyDown', key}
}

export function animationFrame(elapsedFrames: number): InputEvent {
  return {eventType: 'animationFrame', elapsedFrames}
}
