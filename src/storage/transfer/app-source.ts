// The source that an exported app carries, so that it can be imported again.
import * as v from 'valibot'
import type {ProjectSource} from '../project-source'
import {checkedSource, checkSize, fromNewerVerse} from './source-checks'
import {TransferError} from './transfer-error'

const ID = 'verse-source'
const VERSION = 1
const OPENING_TAG = new RegExp(`<script\\s[^<>]*\\bid=["']?${ID}\\b[^<>]*>`, 'i')

/** An element that holds `data`. With no `<` in its text, nothing can end it or open a comment. */
export function dataElement(id: string, data: unknown): string {
  const json = JSON.stringify(data).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  return `<script type="application/json" id="${id}">${json}</script>`
}

export function sourceElement({name, files}: ProjectSource): string {
  checkSize('This project', files)
  return dataElement(ID, {version: VERSION, name, files})
}

/** Reads the page as text. Nothing in it is run or loaded. */
export function sourceFromApp(html: string, fileName: string): ProjectSource {
  const tag = OPENING_TAG.exec(html)
  if (!tag) throw new TransferError(`${fileName} is not an app that Verse exported.`)
  const start = tag.index + tag[0].length

  let data: unknown
  try {
    data = JSON.parse(html.slice(start, Math.max(start, html.indexOf('<', start))))
  } catch {
    throw new TransferError(`${fileName} is cut off or damaged.`)
  }
  if (v.is(v.object({version: v.pipe(v.number(), v.gtValue(VERSION))}), data)) {
    throw fromNewerVerse(fileName)
  }
  return checkedSource(fileName, data)
}
