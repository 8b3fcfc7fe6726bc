export interface ProjectFile {
  name: string
  text: string
}

/** All of a project that is passed on to other people: its code, and never its state. */
export interface ProjectSource {
  name: string
  /** At least one, with names that `fileNameProblem` accepts. They load in this order. */
  files: ProjectFile[]
}

export const MAIN_FILE = 'main.js'

/** Why `name` cannot join the `others` in a project, if it cannot. Folders are written with `/`. */
export function fileNameProblem(name: string, others: readonly string[]): string | undefined {
  if (!/[^/]\.js$/i.test(name)) return 'A file needs a name that ends in .js.'
  if (name.length > 200) return 'A file name can have at most 200 characters.'
  // These are what one file system or another refuses when a download is unpacked.
  if (/[\\:*?"<>|\p{Cc}]/u.test(name)) return 'A file name cannot contain \\ : * ? " < > or |.'
  if (name.split('/').some((part) => /^\.*$/.test(part))) {
    return 'Each folder in a file name needs a name of its own.'
  }
  const isTaken = others.some((other) => other.toLowerCase() === name.toLowerCase())
  return isTaken ? `There is already a file named ${name}.` : undefined
}
