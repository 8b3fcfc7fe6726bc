/** The part of the EditContext API that is used here. TypeScript's own types do not have it yet. */
interface EditContext extends EventTarget {
  readonly text: string
  updateText(start: number, end: number, text: string): void
  updateSelection(start: number, end: number): void
  updateControlBounds(bounds: DOMRect): void
}

declare const EditContext: (new () => EditContext) | undefined

/**
 * Calls `onText` with what dead keys and input methods compose while `element` has the focus.
 * Chromium composes only for editable elements: elsewhere ´ then e is reported as a plain e.
 * Returns how to stop.
 */
export function onComposedText(element: HTMLElement, onText: (text: string) => void): () => void {
  if (typeof EditContext === 'undefined') return () => {}
  const context = new EditContext()
  let isComposing = false

  function handOver(): void {
    const {text} = context
    if (isComposing || text === '') return
    context.updateText(0, text.length, '')
    context.updateSelection(0, 0)
    onText(text)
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
