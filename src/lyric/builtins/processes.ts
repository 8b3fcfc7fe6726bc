import {Effect, Reply, Request, SKIP, Update} from '../../runtime/for-languages'
import type {Bindings} from '../bindings'
import {forkOf} from '../isolate'
import {fromJavaScript, keywordFor, Letter} from '../javascript'
import {Machine} from '../machine'
import {match} from '../pattern'
import {printBriefly} from '../printer'
import {Keyword, List, OK, Pid, Ref, type Builtin, type Value} from '../values'
import {
  aCount,
  aFunction,
  aName,
  anything,
  aPid,
  builtin,
  idOf,
  kind,
  nameOf,
  optional,
} from './define'

const TOPIC_UPDATED = new Keyword('topic_updated')

export const asPid = (id: number | undefined): Value => (id === undefined ? null : new Pid(id))
export const asOk = (): Value => OK
const asValue = (value: Value | undefined): Value => value ?? null

export const processes: Builtin[] = [
  builtin(
    {
      usage: '(spawn F)',
      summary:
        'Calls a function in a new process, which has its own copy of all bindings, and gives its pid.',
      example: '(spawn (fn () (recv)))',
      gives: '<pid 3>',
    },
    [aFunction],
    ([body], machine) => {
      const {bindings, copy} = forkOf(machine.bindings)
      const child = new Machine(bindings)
      child.at = machine.at
      machine.perform(new Effect('spawn', child.calling(copy.value(body), [])), asPid)
    },
  ),
  builtin(
    {usage: '(self)', summary: "Gives this process's pid.", example: '(self)', gives: '<pid 2>'},
    [],
    (_, machine) => machine.perform(new Effect('self', undefined), asPid),
  ),
  builtin(
    {
      usage: '(pid N)',
      summary: 'Gives the pid with this number.',
      example: '(pid 7)',
      gives: '<pid 7>',
    },
    [kind<Pid | number>('the number of a process', aPid.fits)],
    ([pid]) => new Pid(idOf(pid)),
  ),
  builtin(
    {
      usage: '(ps)',
      summary: 'Lists the pids of all processes.',
      example: '(ps)',
      gives: '(<pid 1> <pid 2>)',
    },
    [],
    (_, machine) =>
      machine.perform(new Effect('ps', undefined), (ids: number[]) => List.of(ids.map(asPid))),
  ),
  builtin(
    {
      usage: '(kill PID)',
      summary: 'Ends a process.',
      example: '(kill (spawn (fn () (loop))))',
      gives: ':ok',
    },
    [aPid],
    ([pid], machine) => machine.perform(new Effect('kill', idOf(pid)), asOk),
  ),
  builtin(
    {
      usage: '(send PID MESSAGE)',
      summary:
        'Puts a value in the mailbox of a process, and gives it. If that has ended, nothing happens.',
      example: '(send (self) :note)',
      gives: ':note',
    },
    [aPid, anything],
    ([pid, message], machine) =>
      machine.perform(sending(idOf(pid), message, machine.bindings), () => message),
  ),
  builtin(
    {
      usage: '(recv [PATTERN] [SECONDS])',
      summary:
        'Waits for the oldest message that fits, and gives it. The pattern binds nothing. With seconds, it gives `nil` if none comes in that time.',
      example: "(begin (send (self) '(:score 3)) (recv '(:score _)))",
      gives: '(:score 3)',
    },
    [optional(anything), optional(aCount)],
    ([pattern, seconds], machine) => {
      const {bindings} = machine
      const pick = (message: unknown) => {
        const value = messageOf(message, bindings)
        return pattern === undefined || match(pattern, value) ? value : SKIP
      }
      const about =
        pattern === undefined ? undefined : () => `a message like ${printBriefly(pattern)}`
      machine.perform(new Effect('recv', {pick, seconds, about}), asValue)
    },
  ),
  builtin(
    {
      usage: '(ls_msgs)',
      summary: 'Lists the messages in the mailbox, and leaves them there.',
      example: '(ls_msgs)',
      gives: '()',
    },
    [],
    (_, machine) =>
      machine.perform(
        new Effect('listMessages', (message) => messageOf(message, machine.bindings)),
        List.of,
      ),
  ),
  builtin(
    {
      usage: '(subscribe TOPIC)',
      summary: 'From now on, each update comes to the mailbox as `(:topic_updated TOPIC DATA)`.',
      example: '(subscribe :weather)',
      gives: ':ok',
    },
    [aName],
    ([topic], machine) => machine.perform(new Effect('subscribe', nameOf(topic)), asOk),
  ),
  builtin(
    {
      usage: '(unsubscribe TOPIC)',
      summary: 'Ends a subscription.',
      example: '(unsubscribe :weather)',
      gives: ':ok',
    },
    [aName],
    ([topic], machine) => machine.perform(new Effect('unsubscribe', nameOf(topic)), asOk),
  ),
  builtin(
    {
      usage: '(publish TOPIC DATA)',
      summary: 'Sends a value to each process that subscribes to the topic.',
      example: '(begin (subscribe :weather) (publish :weather :rain) (recv))',
      gives: '(:topic_updated :weather :rain)',
    },
    [aName, anything],
    ([topic, data], machine) =>
      machine.perform(
        new Effect('publish', {topic: nameOf(topic), data: new Letter(data, machine.bindings)}),
        asOk,
      ),
  ),
]

/** `(REF ANSWER)`, sent to a caller, is the answer to its call. */
function sending(to: number, message: Value, sender: Bindings): Effect {
  const [ref, answer = null] = message instanceof List && message.length === 2 ? message.items : []
  const request = ref instanceof Ref ? ref.request : undefined
  if (request?.caller === to)
    return new Effect('reply', new Reply(request, {value: new Letter(answer, sender)}))
  return new Effect('send', {to, message: new Letter(message, sender)})
}

function messageOf(message: unknown, {session}: Bindings): Value {
  if (message instanceof Update)
    return List.of([TOPIC_UPDATED, keywordFor(message.topic), fromJavaScript(message.data)])
  if (!(message instanceof Request)) return fromJavaScript(message)
  return List.of([session.newRef(message), new Pid(message.caller), contentOf(message.content)])
}

/** What a call asks for. From a JavaScript stub too, that is `(:name ARGUMENT…)`. */
export function contentOf(content: unknown): Value {
  if (!Array.isArray(content)) return fromJavaScript(content)
  return List.of([keywordFor(String(content[0])), ...content.slice(1).map(fromJavaScript)])
}
