import {once} from 'node:events'
import {setTimeout} from 'node:timers/promises'
import {Failure, fileFailure} from '../failure'

/** One letter would be a drive of Windows. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i
/** On Windows the address passes through PowerShell, in double quotes of any kind. */
const UNSAFE = /[\s\p{Cc}"`$“”„]/gu
/** An opener that is still there by then has become the browser. */
const PATIENCE_MILLISECONDS = 1000

export async function openUrl(url: string): Promise<void> {
  if (!SCHEME.test(url) || !URL.canParse(url))
    throw new Failure(`open_url needs a URL such as "https://example.com", but got "${url}".`)
  const {default: open} = await import('open')
  try {
    const opener = await open(url.replace(UNSAFE, encodeURIComponent))
    const patience = new AbortController()
    const [status] = await Promise.race([
      once(opener, 'exit'),
      setTimeout(PATIENCE_MILLISECONDS, [0], patience),
    ]).finally(() => patience.abort())
    if (status !== 0)
      throw new Failure(`Cannot open ${url}: ${opener.spawnfile} failed with status ${status}.`)
  } catch (error) {
    const {path = 'a browser'} = error as NodeJS.ErrnoException
    throw fileFailure(error, `start ${path} to open ${url}`)
  }
}
