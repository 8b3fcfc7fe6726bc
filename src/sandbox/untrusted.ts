// A program can tamper with the worker that it runs in, so nothing from a sandbox is taken on trust.
import * as v from 'valibot'
import {LIMITS} from '../runtime/limits'
import {FIELD_KINDS, WAIT_KINDS} from '../runtime/wait'
import type {FromChecker, FromPlayer} from './messages'

const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const lines = v.pipe(v.array(v.string()), v.maxLength(LIMITS.logLines))
const location = v.object({file: v.string(), line: count, column: v.optional(count)})
const edit = v.object({
  line: count,
  column: count,
  remove: v.string(),
  insert: v.string(),
  followedBy: v.string(),
})
const size = v.pipe(v.number(), v.finite(), v.gtValue(0))
const art = v.object({
  key: v.string(),
  width: size,
  pixels: v.pipe(
    v.instance(Uint8ClampedArray<ArrayBuffer>),
    v.check(({length}) => length <= 4 * LIMITS.spritePixels),
  ),
})
const drawing = v.object({
  at: count,
  width: size,
  height: size,
  description: v.string(),
  ops: v.pipe(
    v.instance(Float64Array),
    v.check(({length}) => length <= 16 * LIMITS.shapes),
  ),
  texts: v.array(v.pipe(v.string(), v.maxLength(LIMITS.pictureTextCharacters))),
  arts: v.pipe(v.array(art), v.maxLength(LIMITS.spriteKinds)),
})
const pictures = v.optional(v.pipe(v.array(drawing), v.maxLength(LIMITS.pictures)))
const form = v.object({
  fields: v.array(
    v.object({
      label: v.string(),
      kind: v.picklist(FIELD_KINDS),
      content: v.union([v.string(), v.boolean()]),
      options: v.optional(lines),
      problem: v.optional(v.string()),
    }),
  ),
  submit: v.string(),
  cancel: v.optional(v.string()),
  refusals: count,
  number: v.optional(count),
})
const menu = v.object({
  prompt: v.string(),
  typed: v.string(),
  options: v.array(v.object({label: v.string(), nth: count})),
  selected: count,
  total: count,
})
const fix = v.object({label: v.string(), file: v.string(), edits: v.array(edit)})
const routines = v.array(v.object({name: v.string(), location}))
const flag = v.optional(v.boolean())
const problem = v.object({
  message: v.string(),
  hint: v.optional(v.string()),
  location: v.optional(location),
  excerpt: v.optional(v.object({before: v.string(), marked: v.string(), after: v.string()})),
  fix: v.optional(fix),
  seed: v.optional(v.number()),
  diff: v.optional(lines),
  screen: v.optional(v.object({log: lines, display: lines, pictures})),
  routines: v.optional(routines),
})

const fileInsight = v.object({
  file: v.string(),
  passed: v.array(count),
  failed: v.array(count),
  unreached: v.array(count),
  values: v.array(v.object({line: count, texts: lines, count})),
  simulations: v.array(v.string()),
})

const timeline = v.object({
  length: count,
  at: v.optional(count),
  label: v.string(),
  hasEnded: flag,
  canUndo: flag,
  isReplaying: flag,
  refusal: v.optional(v.picklist(['differs', 'strayed', 'crashed', 'finished', 'ran away'])),
  test: v.optional(v.string()),
})

const details = v.object({
  rows: v.array(
    v.object({id: v.string(), depth: count, key: v.string(), text: v.string(), isOpen: flag}),
  ),
  actions: v.array(v.object({number: count, text: v.string(), changes: lines})),
  routines,
  routineCount: count,
  processList: v.object({
    count,
    processes: v.array(
      v.object({
        pid: count,
        name: v.string(),
        location: v.optional(location),
        waitsFor: v.string(),
        messageCount: count,
        messages: lines,
      }),
    ),
    services: v.array(v.object({name: v.string(), pid: count, functions: lines})),
  }),
})

function message<const Type extends string, Fields extends v.ObjectEntries>(
  type: Type,
  fields: Fields,
) {
  return v.object({type: v.literal(type), ...fields})
}

const fromChecker = v.object({
  edit: count,
  step: v.optional(v.string()),
  isPinned: v.boolean(),
  events: v.array(
    v.variant('type', [
      message('result', {
        name: v.string(),
        location: v.optional(location),
        problem: v.optional(problem),
        printed: lines,
      }),
      message('broken', {problem}),
      message('loaded', {
        tests: v.array(v.string()),
        hasRun: v.boolean(),
        hasDisplay: v.boolean(),
      }),
      message('warnings', {warnings: v.array(problem)}),
      message('insight', {files: v.array(fileInsight)}),
      message('early verdict', {}),
      message('preview', {lines, pictures, problem: v.optional(problem), printed: lines}),
      message('state', {problem: v.optional(problem)}),
      message('finished', {}),
    ]),
  ),
})

const shell = v.optional(count)
const text = v.string()
const request = v.variant('type', [
  message('exec', {shell, program: text, args: v.array(text)}),
  message('open_url', {shell, url: text}),
  message('fread', {shell, path: text}),
  message('fdump', {shell, path: text, text}),
  message('print', {shell, text}),
  message('crash', {shell, text}),
  message('ask', {shell, prompt: text}),
  message('select', {shell, prompt: text, labels: v.array(text)}),
])

const fromPlayer = v.variant('type', [
  message('frame', {
    frame: v.object({
      phase: v.picklist(['title', 'running', 'finished', 'crashed', 'stopped']),
      display: lines,
      pictures,
      form: v.optional(form),
      menu: v.optional(menu),
      problem: v.optional(problem),
      waitingFor: v.optional(v.picklist(WAIT_KINDS)),
      prompt: v.optional(v.object({label: v.string(), typed: v.string()})),
      inputsTaken: count,
      isOutdated: flag,
      isResumed: v.boolean(),
      stateProblem: v.optional(problem),
      timeline: v.optional(timeline),
      script: v.optional(
        v.object({
          partsUsed: count,
          field: v.optional(v.string()),
          problem: v.optional(v.string()),
        }),
      ),
    }),
  }),
  message('log', {lines, total: count, isFresh: flag}),
  message('lines', {lines}),
  message('answer', {
    answer: v.object({
      details: v.optional(details),
      names: v.optional(v.array(v.string())),
      text: v.optional(v.string()),
      fix: v.optional(fix),
      message: v.optional(v.string()),
    }),
  }),
  message('errand done', {
    id: count,
    result: v.object({
      text: v.optional(v.string()),
      items: v.optional(
        v.array(v.object({title: v.string(), subtitle: v.optional(v.string()), nth: count})),
      ),
      problem: v.optional(problem),
    }),
  }),
  message('request', {id: count, request}),
  message('request dropped', {id: count}),
  message('tones', {
    tones: v.array(
      v.object({
        frequency: v.pipe(v.number(), v.finite()),
        seconds: v.pipe(v.number(), v.minValue(0), v.maxValue(60)),
      }),
    ),
  }),
  message('state changed', {}),
  message('state', {
    text: v.pipe(v.string(), v.maxLength(LIMITS.stateBytes)),
    isAppended: flag,
  }),
  message('state unsaveable', {reason: v.string()}),
  message('alive', {}),
  message('stopped', {}),
])

export function readFromChecker(data: unknown): FromChecker | undefined {
  const result = v.safeParse(fromChecker, data)
  return result.success ? result.output : undefined
}

export function readFromPlayer(data: unknown): FromPlayer | undefined {
  const result = v.safeParse(fromPlayer, data)
  return result.success ? result.output : undefined
}
