import {charactersOf} from '../runtime/characters'

/** Stays in the field, because a phone may not report a Backspace that has nothing to delete. */
const FILLER = '\u200b'

/** Text in these scripts is built from several keys, and is not final until it is committed. */
const COMPOSED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Bopo}\uff00-\uffef]/u

/** Android holds an ordinary word as a composition too, and a program cannot wait for its end. */
export function isPlainWord(text: string): boolean {
  return /^[\p{L}\p{M}\p{N}'’]*$/u.test(text) && !COMPOSED.test(text)
}

/** The keys that were pressed to change a field's text from `before` to `after`. */
export function keysBetween(before: string, after: string): string[] {
  const [old, now] = [charactersOf(before), charactersOf(after)]
  let shared = 0
  while (shared < old.length && old[shared] === now[shared]) shared++
  if (shared === now.length) return old.slice(shared).map(() => 'Backspace')

  const added = now.slice(shared).join('')
  // Of an automatic correction, only the space or mark that set it off was pressed.
  const isCorrection = shared < old.length && !COMPOSED.test(added)
  const typed = isCorrection ? /[\s\p{P}]?$/u.exec(added)![0] : added
  return charactersOf(typed).map((character) => (character === '\n' ? 'Enter' : character))
}

interface FieldOptions {
  /** Passes on each letter of a plain word while it is still being composed. */
  isEager: boolean
  onKey(key: string): void
}

/** Turns what is typed into `field` into keys, and keeps it empty. Returns how to stop. */
export function readKeysFrom(
  field: HTMLTextAreaElement,
  {isEager, onKey}: FieldOptions,
): () => void {
  let passedOn = ''
  let isComposing = false

  function empty(): void {
    passedOn = ''
    field.value = FILLER
    field.setSelectionRange(1, 1)
  }

  function read(): void {
    const text = field.value.replace(FILLER, '')
    if (isComposing && !(isEager && isPlainWord(text))) return
    const keys = keysBetween(passedOn, text)
    if (field.value === '' && keys.length === 0 && !isComposing) keys.push('Backspace')
    // A change to the field would break off a composition.
    if (isComposing) passedOn = text
    else empty()
    for (const key of keys) onKey(key)
  }

  const listening = new AbortController()
  const on = (type: string, listener: () => void) =>
    field.addEventListener(type, listener, {signal: listening.signal})
  on('input', read)
  on('compositionstart', () => (isComposing = true))
  on('compositionend', () => {
    isComposing = false
    read()
  })
  // A tap can put the caret before the filler.
  on('click', () => isComposing || empty())
  empty()
  return () => listening.abort()
}
