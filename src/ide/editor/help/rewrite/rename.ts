import type {ProjectFile} from '../../../../storage/project-source'
import {WHOLE_NAME, type Cursor} from '../cursor'
import {applyEdits, fewerEdits, type Edit, type Renaming} from './edits'
import {mentionsIn, type Mention} from './mentions'
import {parse} from './parse'

const RESERVED = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in Infinity instanceof
  interface let NaN new null package private protected public return static super switch this throw
  true try typeof undefined var void while with yield`.split(/\s+/)

interface Reading extends ProjectFile {
  mentions: Mention[]
}

/** The name at the cursor. Throws, with the reason, if that cannot be renamed. */
export function nameToRename(cursor: Cursor): string {
  return findTarget(cursor).target.name
}

/** Throws, with the reason, if the program would not mean the same with the new name. */
export function rename(cursor: Cursor, newName: string): Renaming {
  if (RESERVED.includes(newName)) {
    throw new Error(`“${newName}” has a meaning of its own in JavaScript. Choose another name.`)
  }
  if (!WHOLE_NAME.test(newName)) {
    throw new Error('A name is made of letters, digits, _ and $, and does not start with a digit.')
  }
  const {target, readings} = findTarget(cursor, newName)
  const isRenamed = ({name, variable}: Mention) =>
    name === target.name && variable === target.variable

  const renaming: Renaming = {files: [], count: 0}
  for (const reading of readings) {
    const {name, text, mentions} = reading
    const renamed = mentions.filter(isRenamed).toSorted((a, b) => a.from - b.from)
    const edits = renamed.map((mention) => editOf(mention, newName))
    const after = edits.length > 0 ? read({name, text: applyEdits(text, edits)}) : reading

    // The names that the new one has run together with, by hiding them or by being hidden.
    const meanings = new Set(
      after.mentions.filter((_, n) => isRenamed(mentions[n]!)).map(variableOf),
    )
    meanings.add(target.variable)
    const clash = mentions.find((mention, n) => {
      const isOther = mention.name === newName && !isRenamed(mention)
      return isOther && meanings.has(after.mentions[n]!.variable)
    })
    if (clash) {
      const line = text.slice(0, clash.from).split('\n').length
      throw new Error(
        `“${newName}” already means something else at line ${line} of ${name}. Choose another name.`,
      )
    }
    if (edits.length > 0) renaming.files.push({name, edits: fewerEdits(text, edits, cursor.at)})
    renaming.count += edits.length
  }
  return renaming
}

function variableOf({variable}: Mention): Mention['variable'] {
  return variable
}

function read(file: ProjectFile): Reading {
  return {...file, mentions: mentionsIn(parse(file).ast)}
}

/** The mention at the cursor, and the files that renaming it could touch or clash with. */
function findTarget({files, file, at}: Cursor, newName?: string) {
  const shown = read(files.find(({name}) => name === file)!)
  const target = shown.mentions.findLast(({from, name}) => from <= at && at <= from + name.length)
  if (!target) throw new Error('To rename a definition or a variable, put the cursor on its name.')
  if (target.variable?.isProperty) {
    throw new Error(`“${target.name}” is also a property, and properties cannot be renamed safely.`)
  }
  if (target.variable) return {target, readings: [shown]}

  const readings = files
    .filter(({text}) => text.includes(target.name) || text.includes(newName ?? target.name))
    .map((other) => (other.name === file ? shown : read(other)))
  const isOwn = readings.some(({mentions}) =>
    mentions.some(
      ({name, variable, givesValue}) => name === target.name && !variable && givesValue,
    ),
  )
  if (isOwn) return {target, readings}
  throw new Error(`This program does not define “${target.name}”, so it cannot be renamed.`)
}

function editOf({name, from, half}: Mention, newName: string): Edit {
  const to = from + name.length
  if (half === 'key') return {from, to, insert: `${newName}: ${name}`}
  return {from, to, insert: half === 'value' ? `${name}: ${newName}` : newName}
}
