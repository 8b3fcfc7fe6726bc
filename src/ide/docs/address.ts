/** A link in the docs has an address that starts with this, so that it also opens in a new tab. */
export const DOCS_PREFIX = '#docs/'

export function isDocsAddress(): boolean {
  return location.hash.startsWith(DOCS_PREFIX)
}
