// What the STATE tab shows of the processes.
import {brief} from '../../runtime/format'
import type {Location} from '../../runtime/problem'
import type {Process} from '../../runtime/process'
import type {Scheduler} from '../../runtime/scheduler'
import {withVisibleStyles} from '../../runtime/styled-text'
import type {Wait} from '../../runtime/wait'
import type {Layout} from '../layout'

export interface ProcessList {
  count: number
  /** The oldest of them. */
  processes: ProcessRow[]
  services: {name: string; pid: number; functions: string[]}[]
}

export interface ProcessRow {
  pid: number
  /** Of its service, or of the definition that it started in. It may be empty. */
  name: string
  /** Where it is, unless it is in code of Verse's own. */
  location?: Location
  /** Completes "It waits for …". */
  waitsFor: string
  messageCount: number
  /** The oldest of them. */
  messages: string[]
}

const MOST_ROWS = 100
const MOST_MESSAGES = 10

const WAITS_FOR: Record<Wait['kind'], string> = {
  time: 'time to pass',
  key: 'a key',
  space: 'Space',
  line: 'a line',
  event: 'the next frame',
  input: 'input',
  form: 'its form',
  menu: 'a choice',
  message: 'a message',
  service: 'ever',
}

export function processListOf(scheduler: Scheduler | undefined, layout: Layout): ProcessList {
  if (!scheduler || scheduler.outcome) return {count: 0, processes: [], services: []}
  const services = firstOf(scheduler.directory.services.values())
  const names = new Map(services.map(({process, name}) => [process, name]))
  return {
    count: scheduler.processes.size,
    processes: firstOf(scheduler.processes).map((process) =>
      rowOf(process, names.get(process), layout),
    ),
    services: services.map(({name, process, offers}) => ({
      name,
      pid: process.id,
      functions: offers.map((offer) => offer.name),
    })),
  }
}

function rowOf(process: Process, name: string | undefined, layout: Layout): ProcessRow {
  const {id, site, sites, waiting, mailbox} = process
  return {
    pid: id,
    name: name ?? (sites[0] === undefined ? undefined : layout.nameAt(sites[0])) ?? '',
    location: site === undefined ? undefined : layout.locate(site),
    waitsFor: waiting ? withVisibleStyles(waitText(waiting)) : 'its turn',
    messageCount: mailbox?.size ?? 0,
    messages: (mailbox?.list(MOST_MESSAGES) ?? []).map((message) =>
      withVisibleStyles(brief(message)),
    ),
  }
}

function waitText({kind, about, pick, until}: Wait): string {
  if (until === Infinity && !about) return 'ever'
  const text = (typeof about === 'function' ? about() : about) ?? WAITS_FOR[pick ? 'message' : kind]
  return pick && until !== undefined ? `${text}, or its time limit` : text
}

function firstOf<Item>(items: Iterable<Item>): Item[] {
  const first: Item[] = []
  for (const item of items) if (first.push(item) === MOST_ROWS) break
  return first
}
