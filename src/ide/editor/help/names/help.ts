import type {Location} from '../../../../runtime/problem'

/** What there is to say about a name. */
export interface Help {
  name: string
  kind: 'local' | 'definition' | 'built-in' | 'simulator' | 'JavaScript' | 'keyword'
  /** How it is called or declared. */
  usage: string
  /** What follows the name in a list of suggestions, if that is not the end of `usage`. */
  detail?: string
  /** Text in which backticks mark code. */
  summary?: string
  example?: string
  /** Where the program declares it. */
  place?: Place
}

export interface Place {
  file: string
  line: number
  from: number
}

export interface Found {
  from: number
  to: number
  help: Help
}

export type Outline = {name: string; location: Location}[]

const MOST_IN_USAGE = 120
const MOST_IN_SUMMARY = 600

/** For help that is taken from a program, whose text may be of any length and shape. */
export function shortened(help: Help): Help {
  return {
    ...help,
    usage: cut(help.usage, MOST_IN_USAGE),
    summary: cut(help.summary ?? '', MOST_IN_SUMMARY) || undefined,
  }
}

function cut(written: string, most: number): string {
  const text = written.replace(/\s+/g, ' ').trim()
  return text.length > most ? `${text.slice(0, most)}…` : text
}
