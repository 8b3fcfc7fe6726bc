// What a client and the daemon say to each other. Each starts with `hello`.
import * as v from 'valibot'

/** Whatever else changes, `hello` keeps its `version`. */
export const VERSION = 1

const text = v.string()
const id = v.number()
const problem = v.object({
  message: text,
  hint: v.optional(text),
  location: v.optional(v.object({file: text, line: v.number(), column: v.optional(v.number())})),
  excerpt: v.optional(v.object({before: text, marked: text, after: text})),
})
const question = v.variant('type', [
  message('ask', {prompt: text}),
  message('select', {prompt: text, labels: v.array(text)}),
])

export const anyHello = message('hello', {version: v.number()})

export const toDaemon = v.variant('type', [
  message('hello', {version: v.literal(VERSION)}),
  message('open', {folder: v.pipe(text, v.maxLength(4096)), isFollower: v.optional(v.boolean())}),
  // Of these two, only one may be under way. Each is answered by a `result`.
  message('evaluate', {code: text, file: v.optional(text)}),
  message('names', {}),
  message('interrupt', {}),
  message('answer', {id, answer: v.union([v.object({text}), v.object({error: text})])}),
])

export const toClient = v.variant('type', [
  message('hello', {version: v.literal(VERSION), allowsExec: v.boolean()}),
  message('result', {
    text: v.optional(text),
    problem: v.optional(problem),
    names: v.optional(v.array(text)),
  }),
  message('print', {text}),
  message('crash', {text}),
  message('question', {id, question}),
  message('end', {reason: text}),
])

export type ToDaemon = v.InferOutput<typeof toDaemon>
export type ToClient = v.InferOutput<typeof toClient>

function message<const Type extends string, Fields extends v.ObjectEntries>(
  type: Type,
  fields: Fields,
) {
  return v.object({type: v.literal(type), ...fields})
}
