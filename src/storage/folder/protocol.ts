// What the page and the server of `verse edit` say to each other. Both come from one build.
import * as v from 'valibot'
import type {ProjectFile} from '../project-source'
import {FOLDER_PATH} from './address'

export const API_PATH = `${FOLDER_PATH}api/`

/** A text is left out where the file does not exist. */
export const changeSchema = v.object({
  name: v.string(),
  before: v.optional(v.string()),
  after: v.optional(v.string()),
})

export const changesSchema = v.array(changeSchema)

export const asideSchema = v.object({name: v.string(), text: v.string()})

export type Change = v.InferOutput<typeof changeSchema>

export interface Contents {
  /** Stays the same for as long as the folder stays in its place. */
  id: string
  name: string
  /** In the order in which they load. There may be none. */
  files: ProjectFile[]
  /** A sentence for each file of code that had to be left out. */
  problems: string[]
}

export interface Written {
  /** A file was not as its change expected, so some or all were not made. */
  isStale: boolean
  /** The files that had to become UTF-8. */
  converted: string[]
  /** Why some of the changes were not made. */
  failure?: string
}
