import {EffectError} from '../errors'
import {brief} from '../format'
import type {Process} from '../process'
import type {Wait} from '../wait'
import type {ProcessPayloads} from './effects'
import {deliver, handOver, SKIP} from './mailbox'
import {packed, Reply, Request, Update} from './messages'
import {pickAny} from './pattern'
import {seeking, serviceLoop} from './services'

type Runners = {
  [Type in keyof ProcessPayloads]: (payload: ProcessPayloads[Type], process: Process) => void
}

/** Most processes wait for just this, so they share it. */
const ANY_MESSAGE: Wait = {kind: 'message', pick: pickAny}

export const processRunners: Runners = {
  spawn(routine, process) {
    process.resume(process.scheduler.spawn(routine, process.isLasting).id)
  },

  self(_, process) {
    process.resume(process.id)
  },

  ps(_, process) {
    process.resume(Array.from(process.scheduler.processes, ({id}) => id))
  },

  kill(id, process) {
    const {scheduler} = process
    const victim = scheduler.processes.get(id)
    if (!victim) return
    if (!victim.isEnding) scheduler.kill(victim)
    if (isWaitingOn(victim, process)) return
    process.waiting = {kind: 'message', peer: victim, about: `process ${id} to end`}
  },

  send({to, message}, {scheduler}) {
    const receiver = scheduler.processes.get(to)
    if (receiver) deliver(receiver, packed(message))
  },

  recv({pick, seconds = Infinity, about}, process) {
    const found = process.mailbox ? process.mailbox.take(pick) : SKIP
    if (found !== SKIP) return process.resume(found)
    if (seconds === Infinity) {
      process.waiting = pick === pickAny ? ANY_MESSAGE : {kind: 'message', pick, about}
    } else if (seconds > 0) {
      process.waiting = {
        kind: 'time',
        pick,
        about,
        until: process.scheduler.startOfWait + seconds * 1000,
      }
    }
  },

  listMessages(read, process) {
    process.resume((process.mailbox?.list() ?? []).map(read).filter((value) => value !== SKIP))
  },

  register({name, offers, overwrite}, process) {
    const {directory} = process.scheduler
    if (!overwrite) directory.checkFree(name, process)
    directory.register({name, offers, process})
  },

  findService(name, process) {
    process.resume(process.scheduler.directory.services.get(name)?.process.id)
  },

  listServices(read, process) {
    process.resume([...process.scheduler.directory.services.values()].map(read))
  },

  serve(serving, process) {
    processRunners.register(serving, process)
    process.call(serviceLoop(serving, process.world.context))
  },

  spawnService(serving, process) {
    const {scheduler, world} = process
    if (!serving.overwrite) scheduler.directory.checkFree(serving.name)
    const service = scheduler.spawn(serviceLoop(serving, world.context), process.isLasting)
    processRunners.register(serving, service)
    process.resume(service.id)
  },

  bindService(binding, process) {
    const {directory} = process.scheduler
    const {name, bind} = binding
    if (directory.services.has(name) || directory.seekers.has(process))
      process.resume(bind(directory.serviceNamed(name)))
    else process.call(seeking(binding, process))
  },

  call({to, content, read}, process) {
    const {directory, processes} = process.scheduler
    const title = typeof to === 'string' ? `the service ${brief(to)}` : `process ${to}`
    const peer = typeof to === 'string' ? directory.serviceNamed(to).process : processes.get(to)
    const peerError = () =>
      new EffectError(`The call failed, because ${title} ended before it answered.`)
    if (!peer) throw peerError()
    if (isWaitingOn(peer, process)) {
      throw new EffectError(
        `This call would never be answered, because ${title} is itself waiting for it to be done.`,
      )
    }
    const request = new Request(process.id, packed(content))
    deliver(peer, request)
    process.waiting = {
      kind: 'message',
      peer,
      peerError,
      about: `an answer from ${title}`,
      pick(reply) {
        if (!(reply instanceof Reply) || reply.request !== request) return SKIP
        if ('error' in reply.result) throw reply.result.error
        return read(reply.result.value)
      },
    }
  },

  reply(reply, {scheduler}) {
    const caller = scheduler.processes.get(reply.request.caller)
    if (caller?.waiting?.peer) handOver(caller, reply)
  },

  subscribe(topic, process) {
    process.scheduler.directory.subscribe(topic, process)
  },

  unsubscribe(topic, process) {
    process.scheduler.directory.unsubscribe(topic, process)
  },

  publish({topic, data}, {scheduler}) {
    const update = new Update(topic, packed(data))
    let refusal: unknown
    for (const subscriber of scheduler.directory.subscribersOf(topic)) {
      try {
        deliver(subscriber, update)
      } catch (error) {
        // One full mailbox must not keep the update from the others.
        refusal ??= error
      }
    }
    if (refusal) throw refusal
  },
}

/** Whether `process` is `other`, or cannot go on before `other` does. */
function isWaitingOn(process: Process | undefined, other: Process): boolean {
  while (process && process !== other) process = process.waiting?.peer
  return process === other
}
