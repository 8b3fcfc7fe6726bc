/** A link in the docs has an address that starts with this, so that it also opens in a new tab. */
export const DOCS_PREFIX = '#docs/'

export function isDocsAddress(): boolean {
  return location.hash.startsWith(DOCS_PREFIX)
}

/** Such an address does not load the page again when it is entered in a tab that has Verse open. */
export function onDocsAddress(listener: () => void): () => void {
  function onChange({newURL}: HashChangeEvent): void {
    if (new URL(newURL).hash.startsWith(DOCS_PREFIX)) listener()
  }
  addEventListener('hashchange', onChange)
  return () => removeEventListener('hashchange', onChange)
}
