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

/** What the name of a file of code can end in. The first is for a name that was given none. */
export const CODE_EXTENSIONS = ['.js', '.ts', '.ll'] as const

/** For messages: `.js, .ts or .ll`. */
export const ANY_CODE_EXTENSION = CODE_EXTENSIONS.join(', ').replace(/, (?!.*,)/, ' or ')

/** Which of the `CODE_EXTENSIONS` a name ends in, in either case. */
export function codeExtensionOf(name: string): string | undefined {
  return CODE_EXTENSIONS.find((extension) => name.toLowerCase().endsWith(extension))
}

export function withoutCodeExtension(name: string): string {
  return name.slice(0, name.length - (codeExtensionOf(name)?.length ?? 0))
}

/** Such a file only describes code to other editors. */
export function isDeclarationFile(name: string): boolean {
  return /\.d\.ts$/i.test(name)
}

/** Whether Verse looks at a file or folder of this name on disk. The others belong to other tools. */
export function isOwnName(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules'
}

/** Whether the file at this path within a folder is part of the folder's program. */
export function isCodeInFolder(path: string): boolean {
  const isCode = codeExtensionOf(path) !== undefined && !isDeclarationFile(path)
  return isCode && path.split('/').every(isOwnName)
}

/** As `fileNameProblem`, for a project that is a folder on disk. */
export function folderNameProblem(name: string, others: readonly string[]): string | undefined {
  const skipped = 'Verse skips .d.ts files, node_modules, and names that start with a dot.'
  return fileNameProblem(name, others) ?? (isCodeInFolder(name) ? undefined : skipped)
}

/** Why `name` cannot join the `others` in a project, if it cannot. Folders are written with `/`. */
export function fileNameProblem(name: string, others: readonly string[]): string | undefined {
  if (!codeExtensionOf(name) || !/[^/]$/.test(withoutCodeExtension(name))) {
    return `A file needs a name that ends in ${ANY_CODE_EXTENSION}.`
  }
  if (name.length > 200) return 'A file name can have at most 200 characters.'
  // These are what one file system or another refuses when a download is unpacked.
  if (/[\\:*?"<>|\p{Cc}]/u.test(name)) return 'A file name cannot contain \\ : * ? " < > or |.'
  if (name.split('/').some((part) => /^\.*$/.test(part))) {
    return 'Each folder in a file name needs a name of its own.'
  }
  const isTaken = others.some((other) => other.toLowerCase() === name.toLowerCase())
  return isTaken ? `There is already a file named ${name}.` : undefined
}
