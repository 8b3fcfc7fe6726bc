import {readKeysFrom} from './field-keys'

/**
 * Lets dead keys and input methods work on `host` in a browser that composes only for text fields.
 * The field lives in a shadow tree, so to the rest of the page it is `host` that has the focus and
 * gets the keys, and `host` has no more text than before. Returns how to stop.
 */
export function composeInHiddenField(host: HTMLElement, onKey: (key: string) => void): () => void {
  const root = host.shadowRoot ?? host.attachShadow({mode: 'open'})
  const field = document.createElement('textarea')
  field.part.add('keys')
  field.ariaLabel = 'Keys for the program'
  field.tabIndex = -1
  field.spellcheck = false
  if (!root.firstChild) root.append(document.createElement('slot'))
  root.prepend(field)
  const stopReading = readKeysFrom(field, {isEager: false, onKey})

  /** Moving the focus would end a selection that the mouse is making. */
  let isPointing = false
  function enterField(): void {
    if (!isPointing && document.activeElement === host) field.focus({preventScroll: true})
  }
  function enterUnlessSelecting(): void {
    isPointing = false
    if (getSelection()?.isCollapsed !== false) enterField()
  }

  const listening = new AbortController()
  const {signal} = listening
  host.addEventListener('focus', enterField, {signal})
  host.addEventListener('pointerdown', () => (isPointing = true), {signal})
  addEventListener('pointerup', enterUnlessSelecting, {signal})
  host.addEventListener('keyup', enterUnlessSelecting, {signal})
  // Tab goes on from `host`. From the field, Shift+Tab would only come back to it.
  field.addEventListener('keydown', ({key}) => key === 'Tab' && host.focus({preventScroll: true}))
  enterField()

  return () => {
    listening.abort()
    stopReading()
    if (root.activeElement === field) host.focus({preventScroll: true})
    field.remove()
  }
}
