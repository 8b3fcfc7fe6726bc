import {EffectError} from '../errors'
import {brief} from '../format'
import {nearest} from '../nearest'
import type {Process} from '../process'

/** What a service can be asked to do. */
export interface Offer {
  name: string
  parameters: string[]
}

export interface Service {
  name: string
  process: Process
  offers: Offer[]
}

interface Ties {
  names: Set<string>
  topics: Set<string>
  /** Those who wait for its answer, or for its end. */
  watchers: Set<Process>
}

/** How processes find one another: by name, by topic, or by waiting on one. All of it goes when a process ends. */
export class Directory {
  readonly services = new Map<string, Service>()
  /** The processes that are giving a service time to start. */
  readonly seekers = new Set<Process>()

  private readonly subscribers = new Map<string, Set<Process>>()
  private readonly ties = new Map<Process, Ties>()

  /** Throws if the name is taken by any but `claimant`. */
  checkFree(name: string, claimant?: Process): void {
    const holder = this.services.get(name)?.process
    if (!holder || holder === claimant) return
    throw new EffectError(
      `The name ${brief(name)} is taken by process ${holder.id}.`,
      'Choose another name, or take it over with the option overwrite.',
    )
  }

  register(service: Service): void {
    const {name, process} = service
    const holder = this.services.get(name)?.process
    if (holder) this.tiesOf(holder).names.delete(name)
    this.services.set(name, service)
    this.tiesOf(process).names.add(name)
  }

  /** Throws if there is no such service. */
  serviceNamed(name: string): Service {
    const service = this.services.get(name)
    if (service) return service
    const [meant] = nearest(name, this.services.keys())
    throw new EffectError(
      `There is no service named ${brief(name)}.`,
      meant ? `Did you mean ${brief(meant)}?` : 'It has not been started yet, or it has ended.',
    )
  }

  subscribersOf(topic: string): Iterable<Process> {
    return this.subscribers.get(topic) ?? []
  }

  subscribe(topic: string, process: Process): void {
    this.subscribers.set(topic, (this.subscribers.get(topic) ?? new Set()).add(process))
    this.tiesOf(process).topics.add(topic)
  }

  unsubscribe(topic: string, process: Process): void {
    const subscribers = this.subscribers.get(topic)
    if (!subscribers?.delete(process)) return
    if (subscribers.size === 0) this.subscribers.delete(topic)
    this.tiesOf(process).topics.delete(topic)
  }

  watch(peer: Process, watcher: Process): void {
    this.tiesOf(peer).watchers.add(watcher)
  }

  unwatch(peer: Process, watcher: Process): void {
    this.ties.get(peer)?.watchers.delete(watcher)
  }

  /** The process has ended. Returns those who were waiting on it. */
  forget(process: Process): Iterable<Process> {
    const ties = this.ties.get(process)
    if (!ties) return []
    for (const name of ties.names) this.services.delete(name)
    for (const topic of ties.topics) this.unsubscribe(topic, process)
    this.ties.delete(process)
    return ties.watchers
  }

  private tiesOf(process: Process): Ties {
    let ties = this.ties.get(process)
    if (!ties)
      this.ties.set(process, (ties = {names: new Set(), topics: new Set(), watchers: new Set()}))
    return ties
  }
}
