import {CODE_EXTENSIONS, codeExtensionOf, fileNameProblem} from '../project-source'
import {MAIN_FILE, withoutCodeExtension} from '../project-source'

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

/** Whether a file is code by its name, which `projectFileName` may have to mend. */
export function isCodeName(path: string): boolean {
  return codeExtensionOf(path) !== undefined || /\.mjs$/i.test(path)
}

/** The nearest name to `path` that can join the `others` in a project. */
export function projectFileName(path: string, others: readonly string[]): string {
  // Notepad saves game.js as game.js.txt.
  const meant = path.replace(/\.txt$/i, '').replace(/\.mjs$/i, '.js')
  const extension = codeExtensionOf(meant) ?? CODE_EXTENSIONS[0]
  if (!fileNameProblem(path, others) && path.endsWith(extension)) return path
  const stem = withoutCodeExtension(meant)
    .split('/')
    .map((part) => part.replace(FORBIDDEN, '-'))
    .filter((part) => !/^\.*$/.test(part))
    .join('/')
    .slice(-STEM_CHARACTERS)
    .replace(/^(\.*\/|\p{Cs})+/u, '')

  const base = stem || withoutCodeExtension(MAIN_FILE)
  let name = base + extension
  const taken = new Set(others.map((other) => other.toLowerCase()))
  for (let number = 2; taken.has(name.toLowerCase()); number++)
    name = `${base}-${number}${extension}`
  return name
}
