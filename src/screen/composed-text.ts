import {charactersOf} from '../runtime/characters'

/** The part of the EditContext API that is used here. TypeScript's own types do not have it yet. */
interface EditContext extends EventTarget {
  readonly text: string
  updateText(start: number, end: number, text: string): void
  updateSelection(start: number, end: number): void
  updateControlBounds(bounds: DOMRect): void
}

declare const EditContext: (new () => EditContext) | undefined

/**
 * Calls `onKey` with what dead keys and input methods compose while `element` has the focus.
 * Browsers compose only for editable elements: elsewhere ´ then e is reported as a plain e.
 * Returns how to stop.
 */
export function onComposedText(element: HTMLElement, onKey: (key: string) => void): () => void {
  if (typeof EditContext !== 'undefined') return composeIn(new EditContext(), element, onKey)
  const started = import('./hidden-field').then(({composeInHiddenField}) =>
    composeInHiddenField(element, onKey),
  )
  return () => void started.then((stop) => stop())
}

function composeIn(
  context: EditContext,
  element: HTMLElement,
  onKey: (key: string) => void,
): () => void {
  let isComposing = false

  function handOver(): void {
    const {text} = context
    if (isComposing || text === '') return
    context.updateText(0, text.length, '')
    context.updateSelection(0, 0)
    for (const character of charactersOf(text)) onKey(character)
  }

  context.addEventListener('textupdate', handOver)
  context.addEventListener('compositionstart', () => {
    isComposing = true
    context.updateControlBounds(element.getBoundingClientRect())
  })
  context.addEventListener('compositionend', () => {
    isComposing = false
    handOver()
  })
  Object.assign(element, {editContext: context})
  return () => void Object.assign(element, {editContext: null})
}
