import {Effect, noSuchOffer, VerseError} from '../../runtime/for-languages'
import type {Offer, Service} from '../../runtime/processes/directory'
import type {Serving} from '../../runtime/processes/services'
import type {Bindings} from '../bindings'
import {forkOf} from '../isolate'
import {fromJavaScript, keywordFor, Letter} from '../javascript'
import {Machine} from '../machine'
import {print} from '../printer'
import type {Scope} from '../scope'
import {Builtin, Keyword, Lambda, List, Name, Pid, type Entry, type Value} from '../values'
import {define, valueOf} from '../variables'
import {aFunction, aName, anything, aPid, builtin, idOf, misuse, nameOf} from './define'
import {asOk, asPid, contentOf} from './processes'
import {onlyFormIn} from './text'

type Naming = [Keyword | string, ...Value[]]

/** The name of the service that each stub calls. */
const serviceOfStub = new WeakMap<Builtin, string>()

const registerEntry: Entry = {
  usage: '(register NAME OPTION…)',
  summary:
    "Gives this process a name. `:interface '(F…)` says which functions it offers, and `:overwrite` takes a name that is taken.",
  example: '(register :referee :overwrite)',
  gives: ':ok',
}

const srvEntry: Entry = {
  usage: '(srv NAME OPTION…)',
  summary:
    'Takes the name, even from another process, and answers calls to the functions of its `:interface` for ever.',
  example: "(begin (spawn (fn () (srv :maths :interface '(+)))) (bind_srv :maths))",
  gives: '((:+))',
}

const spawnSrvEntry: Entry = {
  usage: '(spawn_srv NAME OPTION…)',
  summary: 'Does `srv` in a new process, and gives its pid.',
  example: "(begin (defn twice (n) (* 2 n)) (spawn_srv :maths :interface '(twice)) (ls_srv))",
  gives: '((:name :maths :pid <pid 3> :interface ((:twice n))))',
}

export const services: Builtin[] = [
  builtin<Naming>(registerEntry, [aName, anything], (args, machine) =>
    machine.perform(new Effect('register', namingOf(registerEntry, args, machine)), asOk),
  ),
  builtin(
    {
      usage: '(find_srv NAME)',
      summary: 'Gives the pid that has this name, or `nil`.',
      example: '(find_srv :nobody)',
      gives: 'nil',
    },
    [aName],
    ([name], machine) => machine.perform(new Effect('findService', nameOf(name)), asPid),
  ),
  builtin(
    {
      usage: '(ls_srv)',
      summary: 'Lists the services of both languages.',
      example: '(begin (register :me) (ls_srv))',
      gives: '((:name :me :pid <pid 2>))',
    },
    [],
    (_, machine) => machine.perform(new Effect('listServices', describe), List.of),
  ),
  builtin<Naming>(srvEntry, [aName, anything], (args, machine) => {
    const serving = servingOf(namingOf(srvEntry, args, machine), machine.scope, machine.bindings)
    machine.perform(new Effect('serve', serving), asOk)
  }),
  builtin<Naming>(spawnSrvEntry, [aName, anything], (args, machine) => {
    const {bindings, copy} = forkOf(machine.bindings)
    const serving = servingOf(
      namingOf(spawnSrvEntry, args, machine),
      copy.scope(machine.scope),
      bindings,
    )
    machine.perform(new Effect('spawnService', serving), asPid)
  }),
  builtin(
    {
      usage: '(bind_srv NAME)',
      summary:
        "Defines a function in the current scope for each that a service offers, and lists them. The service's error is raised in the caller.",
      example:
        "(begin (defn twice (n) (* 2 n)) (spawn_srv :maths :interface '(twice)) (bind_srv :maths) (twice 21))",
      gives: '42',
    },
    [aName],
    ([name], machine) => {
      const {scope, bindings} = machine
      machine.perform(
        new Effect('bindService', {name: nameOf(name), bind: ({offers}) => offers}),
        (offers: Offer[]) => {
          for (const offer of offers)
            define(Name.of(offer.name), stubOf(nameOf(name), offer), scope, bindings)
          return interfaceOf(offers)
        },
      )
    },
  ),
  builtin(
    {
      usage: '(call PID MESSAGE)',
      summary:
        'Sends `(REF CALLER MESSAGE)`, and gives the answer that comes back as `(REF ANSWER)`. A service takes `(:function ARGUMENT…)`. It fails if the process ends first.',
      example: "(call (spawn_srv :maths :interface '(+)) '(:+ 1 2))",
      gives: '3',
    },
    [aPid, anything],
    ([pid, message], machine) => call(idOf(pid), message, machine),
  ),
]

function call(to: string | number, message: Value, machine: Machine): void {
  const content = new Letter(message, machine.bindings)
  machine.perform(new Effect('call', {to, content, read: (reply) => reply}), fromJavaScript)
}

function stubOf(service: string, {name, parameters}: Offer): Builtin {
  const usage = `(${[name, ...parameters].join(' ')})`
  const entry = {usage, summary: `Calls the service ${print(keywordFor(service))}.`, example: usage}
  const stub = new Builtin(name, entry, (args, machine) =>
    call(service, List.of([keywordFor(name), ...args]), machine),
  )
  serviceOfStub.set(stub, service)
  return stub
}

function namingOf(
  entry: Entry,
  [name, ...options]: Naming,
  {scope, bindings}: Machine,
): Omit<Serving, 'answer'> {
  const naming = {name: nameOf(name), offers: [] as Offer[], overwrite: false}
  const offerOf = (written: Value): Offer => {
    const fn = written instanceof Name ? valueOf(written, scope, bindings) : null
    if (!aFunction.fits(fn)) throw misuse(entry, 'the name of a function', written)
    // It would take the name from the service that works, and then only ever call itself.
    if (fn instanceof Builtin && serviceOfStub.get(fn) === naming.name) {
      throw new VerseError(
        `${fn.name} only calls the service ${print(name)} here, because bind_srv has replaced it.`,
        `Evaluate the defn of ${fn.name} again first.`,
      )
    }
    return {
      name: (written as Name).name,
      parameters: fn instanceof Lambda ? fn.parameters.map((each) => print(each)) : [],
    }
  }
  while (options.length > 0) {
    const option = options.shift()!
    const word = option instanceof Keyword ? option.name : ''
    const names = word === 'interface' ? options.shift() : undefined
    if (names instanceof List) naming.offers = names.slice().map(offerOf)
    else if (word === 'overwrite') naming.overwrite = true
    else throw misuse(entry, "the options :interface '(F…) and :overwrite", names ?? option)
  }
  return naming
}

function servingOf(
  {name, offers}: Omit<Serving, 'answer'>,
  scope: Scope | undefined,
  bindings: Bindings,
): Serving {
  const offered = offers.map((offer) => offer.name)
  return {
    name,
    offers,
    // So that a script can be run again, and a form evaluated again.
    overwrite: true,
    *answer(content) {
      const message = contentOf(content)
      const [head = null, ...args] = message instanceof List ? message.slice() : [message]
      const asked = head instanceof Keyword || head instanceof Name ? head.name : print(head)
      if (!offered.includes(asked)) throw noSuchOffer(name, asked, offered)
      const handler = valueOf(Name.of(asked), scope, bindings)
      return new Letter((yield new Machine(bindings).calling(handler, args)) as Value, bindings)
    },
  }
}

function describe({name, process, offers}: Service): Value {
  const list = List.of([
    new Keyword('name'),
    keywordFor(name),
    new Keyword('pid'),
    new Pid(process.id),
  ])
  return offers.length === 0 ? list : list.push(new Keyword('interface')).push(interfaceOf(offers))
}

function interfaceOf(offers: Offer[]): List {
  return List.of(
    offers.map(({name, parameters}) => List.of([keywordFor(name), ...parameters.map(onlyForm)])),
  )
}

const onlyForm = (written: string): Value => onlyFormIn(written, 'A parameter')
