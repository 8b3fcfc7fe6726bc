/** What the bar's field has been given. */
export interface Typed {
  query: string
  /** Enter was pressed, and waits for what it is going to choose. */
  isEntered?: boolean
}

/** Shared with the field that stands in while the bar loads. */
export const FIELD = {
  'aria-label': 'Search commands and places',
  placeholder: 'Command, file, definition, docs…',
  autoCapitalize: 'none',
  autoFocus: true,
  spellCheck: false,
}
