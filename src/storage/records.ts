// The stored formats. `docs/storage.md` describes them, and each version has a fixture in the tests.
import * as v from 'valibot'

const VERSION = 1

const version = v.literal(VERSION)

export const projectSchema = v.object({
  version,
  id: v.string(),
  name: v.string(),
  files: v.pipe(v.array(v.object({name: v.string(), text: v.string()})), v.minLength(1)),
  /** Milliseconds since 1970. */
  updatedAt: v.number(),
})

/** `text` is the state as `runtime/state/codec.ts` encodes it. */
export const stateSchema = v.object({version, text: v.string()})

export const workspaceSchema = v.object({version, lastProject: v.string()})

export type Project = v.InferOutput<typeof projectSchema>

export const keys = {
  workspace: 'workspace',
  project: (id: string): string => `project/${id}`,
  state: (id: string): string => `state/${id}`,
}

export function newProject(name: string, files: Project['files']): Project {
  // `crypto.randomUUID` is missing on pages that are served without HTTPS.
  const bytes = crypto.getRandomValues(new Uint8Array(8))
  const id = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  return {version: VERSION, id, name, files, updatedAt: Date.now()}
}

export function versioned<Fields>(fields: Fields): Fields & {version: typeof VERSION} {
  return {version: VERSION, ...fields}
}

/** Its message completes the sentence "The record …". */
export class UnreadableRecord extends Error {}

export function readRecord<Output>(
  schema: v.GenericSchema<unknown, Output>,
  stored: unknown,
): Output | undefined {
  if (stored === undefined) return undefined
  const result = v.safeParse(schema, stored)
  if (result.success) return result.output
  const isNewer = v.is(v.object({version: v.pipe(v.number(), v.gtValue(VERSION))}), stored)
  throw new UnreadableRecord(isNewer ? 'is from a newer Verse' : 'is damaged')
}
