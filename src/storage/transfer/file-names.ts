import {fileNameProblem, MAIN_FILE} from '../project-source'

const FORBIDDEN = /[\\/:*?"<>|\p{Cc}\p{Cs}]+/gu
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i
/** At four bytes each, these and an extension fit the 255 that file systems allow. */
const SAFE_CHARACTERS = 60
/** Leaves room for a number and the extension within a project's own limit. */
const STEM_CHARACTERS = 190

/** `name` as every file system accepts it, ready for an extension. */
export function safeFileName(name: string): string {
  const characters = [...name.replace(FORBIDDEN, ' ').replace(/\s+/g, ' ').trim()]
  const trimmed = characters
    .slice(0, SAFE_CHARACTERS)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
  return trimmed.replace(WINDOWS_DEVICE, '$1_') || 'project'
}

/** The nearest name to `path` that can join the `others` in a project. */
export function projectFileName(path: string, others: readonly string[]): string {
  if (!fileNameProblem(path, others) && path.endsWith('.js')) return path
  // Notepad saves game.js as game.js.txt.
  const parts = path.replace(/(\.m?js)?(\.txt)?$/i, '').split('/')
  const stem = parts
    .map((part) => part.replace(FORBIDDEN, '-'))
    .filter((part) => !/^\.*$/.test(part))
    .join('/')
    .slice(-STEM_CHARACTERS)
    .replace(/^(\.*\/|\p{Cs})+/u, '')

  let name = stem === '' ? MAIN_FILE : `${stem}.js`
  const base = name.slice(0, -'.js'.length)
  const taken = new Set(others.map((other) => other.toLowerCase()))
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${base}-${number}.js`
  return name
}
