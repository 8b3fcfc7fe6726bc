import {plainText} from './styled-text'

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

export type PointerEventType = 'pointerDown' | 'pointerMove' | 'pointerUp'

/** What reaches a program from outside. */
export type InputEvent =
  | {eventType: 'keyDown' | 'keyUp'; key: string}
  | {eventType: 'animationFrame'; elapsedFrames: number}
  /** In the coordinates of the picture. */
  | {eventType: PointerEventType; x: number; y: number}
  /** From a host that has a real text field for `waitForInput`. */
  | {eventType: 'line'; text: string}
  | {eventType: 'formFieldChange'; label: string; value: string | boolean}
  | {eventType: 'formSubmission'}
  /** `nth` counts from 1 among the options of this label. */
  | {eventType: 'choice'; label: string; nth: number}

/** What `waitForEvent` can be asked for. */
export const AWAITABLE_EVENTS: readonly string[] = [
  'keyDown',
  'keyUp',
  'animationFrame',
  'pointerDown',
  'pointerMove',
  'pointerUp',
]

export function keyDown(key: string): InputEvent {
  return {eventType: 'keyDown', key}
}

export function keyUp(key: string): InputEvent {
  return {eventType: 'keyUp', key}
}

export function animationFrame(elapsedFrames: number): InputEvent {
  return {eventType: 'animationFrame', elapsedFrames}
}

/** What a player types or pastes is only ever plain text. Nothing if that leaves no key. */
export function withoutStyles(event: InputEvent): InputEvent | undefined {
  if ('key' in event) return plainText(event.key) === event.key ? event : undefined
  if (event.eventType === 'line') return {...event, text: plainText(event.text)}
  if (event.eventType !== 'formFieldChange' || typeof event.value !== 'string') return event
  return {...event, value: plainText(event.value)}
}
