import {Paint} from '../text/paint'
import {DEFAULT_PORT, type Listening} from './listen'

export interface ServerOptions {
  port?: number
  open?: boolean
}

interface Announcement {
  /** What is at the address. */
  subject: string
  path: string
  /** What the browser keeps there. */
  kept: string
}

/** Prints the address, and opens it if that was asked for. */
export async function announce(
  {origin, port}: Listening,
  {subject, path, kept}: Announcement,
  options: ServerOptions,
): Promise<void> {
  const paint = new Paint(process.stdout)
  const address = origin + path
  const lines = [`${paint.line(subject)} is at ${paint.style('bold', address)}`]
  if (options.port === undefined && port !== DEFAULT_PORT) {
    lines.push(paint.style('yellow', `Port ${DEFAULT_PORT} is busy, so this is port ${port}.`))
  }
  lines.push(
    `Browser storage belongs to the address: ${kept} kept at one port do not show at another.`,
    'Ctrl+C stops the server.',
  )
  console.log(lines.join('\n'))
  if (options.open) await openBrowser(address)
}

async function openBrowser(address: string): Promise<void> {
  const complain = () => console.error('verse: Cannot start a browser. Open the address yourself.')
  try {
    const {default: open} = await import('open')
    const opener = await open(address)
    opener.on('error', complain).on('exit', (code) => code && complain())
  } catch {
    complain()
  }
}
