// The stored formats. `docs/formats.md` describes them, and each version has a fixture in the tests.
import * as v from 'valibot'

export const VERSION = 1

const version = v.literal(VERSION)

/** Names one write: the tab that made it, and how many that tab had made by then. */
export const revisionSchema = v.object({tab: v.string(), count: v.number()})

export const stampSchema = v.object({revision: revisionSchema})

export const filesSchema = v.pipe(
  v.array(v.object({name: v.string(), text: v.string()})),
  v.minLength(1),
)

/** Times are milliseconds since 1970. */
export const projectSchema = v.object({
  name: v.string(),
  files: filesSchema,
  updatedAt: v.number(),
  deletedAt: v.optional(v.number()),
})

/** `text` is the state as `runtime/state/codec.ts` encodes it. After a reset there is none. */
export const stateSchema = v.object({text: v.optional(v.string())})

export const versionSchema = v.object({at: v.number(), reason: v.string(), files: filesSchema})

export const workspaceSchema = v.object({lastProject: v.string()})

export type Revision = v.InferOutput<typeof revisionSchema>
export type Project = v.InferOutput<typeof projectSchema>
export type State = v.InferOutput<typeof stateSchema>
export type Version = v.InferOutput<typeof versionSchema>
export type Schema<Value> = v.GenericSchema<unknown, Value>

export const keys = {
  workspace: 'workspace',
  project: (id: string): string => `project/${id}`,
  folder: (id: string): string => `folder/${id}`,
  state: (id: string): string => `state/${id}`,
  history: (id: string): string => `history/${id}/`,
}

export function newId(): string {
  // `crypto.randomUUID` is missing on pages that are served without HTTPS.
  const bytes = crypto.getRandomValues(new Uint8Array(8))
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}

export function isSameRevision(a: Revision | undefined, b: Revision | undefined): boolean {
  return a?.tab === b?.tab && a?.count === b?.count
}

export function versioned<Fields>(fields: Fields): Fields & {version: typeof VERSION} {
  return {version: VERSION, ...fields}
}

/** Its message completes the sentence "The record …". */
export class UnreadableRecord extends Error {}

export function isNewer(stored: unknown): boolean {
  return v.is(v.object({version: v.pipe(v.number(), v.gtValue(VERSION))}), stored)
}

/** The fields of `schema` in a stored record of this version. */
export function readRecord<Value>(schema: Schema<Value>, stored: unknown): Value {
  const result = v.safeParse(schema, stored)
  if (result.success && v.is(v.object({version}), stored)) return result.output
  throw new UnreadableRecord(isNewer(stored) ? 'is from a newer Verse' : 'is damaged')
}

/** As `readRecord`, for when there is nothing to do about a bad record but to leave it alone. */
export function readIfPossible<Value>(schema: Schema<Value>, stored: unknown): Value | undefined {
  try {
    return readRecord(schema, stored)
  } catch {
    return undefined
  }
}
