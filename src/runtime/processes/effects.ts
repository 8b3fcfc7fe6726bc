import {
  anObject,
  anything,
  aRoutine,
  builtin,
  checked,
  kind,
  misuse,
  need,
  optional,
  someSeconds,
} from '../builtin'
import type {Builtin, Entry} from '../builtin'
import {Effect} from '../effects'
import {brief} from '../format'
import {isCalledRoutine, isPlainObject, type Routine, type RoutineFunction} from '../values'
import type {About} from '../wait'
import {copy} from './copy'
import type {Service} from './directory'
import {SKIP, type Picker} from './mailbox'
import type {Reply} from './messages'
import {pickAny, pickerOf} from './pattern'
import {servingOf, stubsOf, type Serving} from './services'

/** Where one has a function, that lets each language see the result in its own way. */
export interface ProcessPayloads {
  spawn: Routine | RoutineFunction
  self: undefined
  ps: undefined
  kill: number
  send: {to: number; message: unknown}
  recv: {pick: Picker; seconds?: number; about?: About}
  listMessages: Picker
  register: Omit<Serving, 'answer'>
  findService: string
  listServices: (service: Service) => unknown
  serve: Serving
  spawnService: Serving
  bindService: {name: string; bind(service: Service): unknown}
  /** To a service by its name, or to a process. */
  call: {to: string | number; content: unknown; read(reply: unknown): unknown}
  reply: Reply
  subscribe: string
  unsubscribe: string
  publish: {topic: string; data: unknown}
}

const aPid = kind<number>('the id of a process, such as (yield self()) gives', (value) =>
  Number.isInteger(value),
)
const aName = kind<string>('a name, as text', (value) => typeof value === 'string' && value !== '')
const someOptions = optional(
  kind<{overwrite?: unknown}>(
    'options such as {overwrite: true}',
    (value) => isPlainObject(value) && Object.keys(value).every((key) => key === 'overwrite'),
  ),
)
const someHandlers = kind<Record<string, unknown>>(
  'an object of functions or routines',
  (value) =>
    anObject.fits(value) && Object.values(value).some((each) => typeof each === 'function'),
)
const maybeSeconds = optional(someSeconds)

const RECV_ANY = new Effect('recv', {pick: pickAny})

const spawnEntry: Entry = {
  usage: 'spawn(routine)',
  signature: '(routine: Runnable): Effect<Pid>',
  summary:
    'Starts a routine, called or not, as a new process, and gives its id, which is a number.',
  example: 'const pid = yield spawn(echo)',
}

const sendEntry: Entry = {
  usage: 'send(pid, message)',
  signature: '(pid: Pid, message: unknown): Effect',
  summary:
    'Puts a copy of any value in the mailbox of a process. If that has ended, nothing happens.',
  example: "yield send(pid, 'Hello')",
}

const recvEntry: Entry = {
  usage: 'recv(pattern?, seconds?)',
  signature: '(pattern?: unknown, seconds?: number): Effect<Any>',
  summary:
    'Waits for the oldest message that fits, and leaves the others in order. A pattern is a predicate, a value, a regular expression, an array of patterns as long as the message, or an object of patterns for some of its keys. With `seconds`, it gives `undefined` if none comes in that time.',
  example: "const message = yield recv({type: 'move', to: isString}, 5)",
}

// The first three are written out, because a busy program does little else.
export const processEffects: Builtin[] = [
  builtin(spawnEntry, (routine, extra) => {
    const effect = new Effect('spawn', need(spawnEntry, aRoutine, routine))
    if (extra === undefined || isCalledRoutine(routine)) return effect
    throw misuse(spawnEntry, 'passes no arguments on. Call the routine with them: spawn(walk(3))')
  }),
  builtin(sendEntry, (pid, message) => {
    const to = Number.isInteger(pid) ? (pid as number) : need(sendEntry, aPid, pid)
    return new Effect('send', {to, message})
  }),
  builtin(recvEntry, (pattern, seconds) => {
    if (pattern === undefined && seconds === undefined) return RECV_ANY
    return new Effect('recv', {
      pick: pattern === undefined ? pickAny : pickerOf(pattern),
      seconds: need(recvEntry, maybeSeconds, seconds),
      about: pattern === undefined ? undefined : () => `a message like ${brief(pattern)}`,
    })
  }),
  builtin(
    {
      usage: 'listMessages()',
      signature: '(): Effect<Any[]>',
      summary: 'Gives the messages in its own mailbox, oldest first, and leaves them there.',
      example: 'const messages = yield listMessages()',
    },
    () =>
      new Effect('listMessages', (message) => {
        const value = pickAny(message)
        return value === SKIP ? SKIP : copy(value)
      }),
  ),
  builtin(
    {
      usage: 'self()',
      signature: '(): Effect<Pid>',
      summary: 'Gives the id of the process that yields it. That of `run` is 1.',
      example: 'const me = yield self()',
    },
    () => new Effect('self', undefined),
  ),
  builtin(
    {
      usage: 'ps()',
      signature: '(): Effect<Pid[]>',
      summary: 'Gives the ids of all processes, oldest first.',
      example: 'const pids = yield ps()',
    },
    () => new Effect('ps', undefined),
  ),
  checked(
    {
      usage: 'kill(pid)',
      signature: '(pid: Pid): Effect',
      summary: 'Ends a process, and waits until it has run its `finally` blocks.',
      example: 'yield kill(pid)',
    },
    [aPid],
    (pid) => new Effect('kill', pid),
  ),
  checked(
    {
      usage: 'register(name, {overwrite}?)',
      signature: '(name: string, options?: NameOptions): Effect',
      summary:
        'Gives its process a name, until that ends. A name that is taken is an error, unless `overwrite` is set.',
      example: "yield register('referee')",
    },
    [aName, someOptions],
    (name, options) =>
      new Effect('register', {name, offers: [], overwrite: Boolean(options?.overwrite)}),
  ),
  checked(
    {
      usage: 'findService(name)',
      signature: '(name: string): Effect<Pid | undefined>',
      summary: 'Gives the id of the process with this name, or `undefined`.',
      example: "const pid = yield findService('maths')",
    },
    [aName],
    (name) => new Effect('findService', name),
  ),
  builtin(
    {
      usage: 'listServices()',
      signature: '(): Effect<Service[]>',
      summary: 'Gives a `{name, pid, functions}` for each name. `functions` names its handlers.',
      example: 'const services = yield listServices()',
    },
    () =>
      new Effect('listServices', ({name, process, offers}) => ({
        name,
        pid: process.id,
        functions: offers.map((offer) => offer.name),
      })),
  ),
  checked(
    {
      usage: 'serve(name, handlers, {overwrite}?)',
      signature: '(name: string, handlers: Handlers, options?: NameOptions): Effect<never>',
      summary:
        'Registers the name, and answers calls with an object of functions or routines, one call at a time and for ever. The error of a handler goes to its caller.',
      example: "yield serve('maths', {double: (n) => n * 2})",
    },
    [aName, someHandlers, someOptions],
    (name, handlers, options) =>
      new Effect('serve', servingOf(name, handlers, Boolean(options?.overwrite))),
  ),
  checked(
    {
      usage: 'spawnService(name, handlers, {overwrite}?)',
      signature: '(name: string, handlers: Handlers, options?: NameOptions): Effect<Pid>',
      summary: 'Serves in a new process, and gives its id. The service can be called at once.',
      example: "const pid = yield spawnService('maths', {double: (n) => n * 2})",
    },
    [aName, someHandlers, someOptions],
    (name, handlers, options) =>
      new Effect('spawnService', servingOf(name, handlers, Boolean(options?.overwrite))),
  ),
  checked(
    {
      usage: 'bindService(name)',
      signature: '(name: string): Effect<Stubs>',
      summary:
        "Gives an object with a stub for each of a service's handlers. Yield a stub's call to get the answer. It fails if the service ends first. A service that is just starting is waited for.",
      example: "const maths = yield bindService('maths')",
    },
    [aName],
    (name) => new Effect('bindService', {name, bind: ({offers}) => stubsOf(name, offers)}),
  ),
  checked(
    {
      usage: 'subscribe(topic)',
      signature: '(topic: string): Effect',
      summary:
        'From now on, all that is published to the topic comes to its mailbox, in order, as `{topic, data}`.',
      example: "yield subscribe('weather')",
    },
    [aName],
    (topic) => new Effect('subscribe', topic),
  ),
  checked(
    {
      usage: 'unsubscribe(topic)',
      signature: '(topic: string): Effect',
      summary: 'Ends a subscription. Updates that are in the mailbox stay there.',
      example: "yield unsubscribe('weather')",
    },
    [aName],
    (topic) => new Effect('unsubscribe', topic),
  ),
  checked(
    {
      usage: 'publish(topic, data)',
      signature: '(topic: string, data?: unknown): Effect',
      summary: 'Sends a copy of any value to each process that subscribes to the topic.',
      example: "yield publish('weather', 'rain')",
    },
    [aName, anything],
    (topic, data) => new Effect('publish', {topic, data}),
  ),
]
