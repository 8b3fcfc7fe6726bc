/**
 * Where `verse edit` serves the page. A service worker that plain `verse` left at the same port has
 * cached nothing under this path, so every request reaches the server.
 */
export const FOLDER_PATH = '/edit/'

export const TOKEN_PARAMETER = 'token'

/** The key to a folder, if the page at `address` is there to edit one. */
export function tokenIn({
  pathname,
  search,
}: {
  pathname: string
  search: string
}): string | undefined {
  const token = new URLSearchParams(search).get(TOKEN_PARAMETER)
  return pathname === FOLDER_PATH && token !== null ? token : undefined
}
