// An entry's example is one line. This gives it the surroundings that make it a whole program.
import {defineEntry, nameOf, reference, type Entry} from '../../library/reference'

const SCORE = [
  method('getStateType()', 'return {score: isNumber}'),
  method('reducer(state, {amount})', 'return {score: state.score + amount}'),
]

const KEY_COUNTER = [
  method(
    '*run()',
    "yield startDisplay(({score}) => ['Score: ' + score, 'Press any key.'])",
    'const key = yield waitForChar()',
    "yield log('You pressed ' + key)",
    "yield perform({type: 'add', amount: 1})",
    'yield retry(run)',
  ),
  ...SCORE,
]

const EGG_TIMER = [
  method(
    '*run()',
    "yield log('The egg boils for a minute.')",
    'yield wait(60)',
    "yield log('Done')",
  ),
]

const SAY_PRESS = "yield log('Press any key.')"
const ASK_FOR_KEY = [SAY_PRESS, 'yield waitForChar()']

/** The definitions around the effects that need more than to be yielded. */
const AROUND_EFFECT: Record<string, (example: string) => string[]> = {
  wait: (example) => [method('*run()', "yield log('Wait for it…')", example, "yield log('Now!')")],
  waitForChar: (example) => [method('*run()', SAY_PRESS, example, 'yield log(key)')],
  retry: (example) => [method('*run()', ...ASK_FOR_KEY, example)],
  jump: (example) => [
    method(
      '*run()',
      "yield log('You are in the hall.')",
      'yield cellar()',
      "yield log('Never shown')",
    ),
    method('*cellar()', "yield output('You are lost in the cellar.')", example),
  ],
  startDisplay: (example) => [method('*run()', example, ...ASK_FOR_KEY)],
  getState: (example) => [method('*run()', example, 'yield log(state)'), ...SCORE],
  tone: (example) => [method('*run()', example, "yield log('Beep')")],
  perform: (example) => [method('*run()', example, 'yield log(state)'), ...SCORE],
}

const ECHO = method('*echo()', 'const message = yield recv()', 'yield log(message)')
const SPAWN_ECHO = 'const pid = yield spawn(echo)'
const SPAWN_MATHS = "yield spawnService('maths', {double: (n) => n * 2})"
const SEND_MOVE = "yield send(yield self(), {type: 'move', to: 'north'})"
const BIND_MATHS = "const maths = yield bindService('maths')"
const ASK_MATHS = 'yield log(yield maths.double(21))'
const SUBSCRIBE = "yield subscribe('weather')"
const PUBLISH = "yield publish('weather', 'rain')"
const LOG_MAIL = 'yield log(yield listMessages())'

/** The lines of `run` before and after the effects of processes. */
const AROUND_PROCESS: Record<string, [before: string[], after?: string[]]> = {
  spawn: [[], ["yield send(pid, 'Hello')", 'yield wait(1)']],
  send: [[SPAWN_ECHO], ['yield wait(1)']],
  recv: [[SEND_MOVE]],
  listMessages: [[SEND_MOVE]],
  ps: [[SPAWN_ECHO]],
  kill: [[SPAWN_ECHO], ['yield log(yield ps())']],
  register: [[], ['yield log(yield listServices())']],
  findService: [[SPAWN_MATHS]],
  listServices: [[SPAWN_MATHS]],
  serve: [['yield spawn(pupil)']],
  spawnService: [[], [BIND_MATHS, ASK_MATHS]],
  bindService: [[SPAWN_MATHS], [ASK_MATHS]],
  subscribe: [[], [PUBLISH, LOG_MAIL]],
  unsubscribe: [[SUBSCRIBE], [PUBLISH, LOG_MAIL]],
  publish: [[SUBSCRIBE], [LOG_MAIL]],
}

/** What shows that a simulator's method has done its work. */
const ASSERTION_AFTER: Record<string, string> = {
  '.receive': ".assertLog(is, 'You pressed y')",
  '.type': '.assertState(equals, {score: 6})',
  '.wait': ".assertLog(contains, 'Done')",
  '.evaluate': '.assertState(equals, {score: 2})',
  '.do': '.assertState(equals, {score: 3})',
}

export function programOf(entry: Entry): string {
  const heading = `// An example of ${entry.usage}\n\n`
  if (entry !== defineEntry) return heading + program(definitionsFor(entry))
  return `${heading}${entry.example}\n\n${program([method('displayText()', 'return double(21)')])}`
}

function definitionsFor(entry: Entry): string[] {
  const {example, gives} = entry
  const name = nameOf(entry)
  const test = (...lines: string[]) => method(`'test ${name.replace('.', '')}'()`, ...lines)

  if (gives) {
    return [
      method('displayText()', `return ${example}`),
      test(`assert(displayText(), equals, ${gives})`),
    ]
  }
  const show = (value: string) => [method('displayText()', `return ${value}`)]
  if (reference['Styled text']!.includes(entry) || /^picture$|Chart$/.test(name))
    return show(example)
  if (reference.Pictures!.includes(entry)) return show(inPicture(`A ${name}`, example))
  if (name.endsWith('Input') && !example.includes('yield')) {
    return [
      method('*run()', `const answers = yield form({Answer: ${example}})`, 'yield log(answers)'),
    ]
  }
  if (name === '.assertPicture') {
    const sun = inPicture('The sun', "circle(50, 30, 20, 'yellow')")
    return [
      test(example),
      method('*run()', `yield startDisplay(() => ${sun})`, 'yield waitForChar()'),
    ]
  }
  if (name === '.assertForm')
    return [test(example), method('*run()', "yield form({Name: lineInput('Ada')})")]
  if (name === '.launch') {
    const launcher =
      "yield serve('launcher', {getItems: () => [{title: 'Say hello', run: log('Hello')}]})"
    return [
      test(example, "  .assertLog(contains, 'Hello')"),
      method('*run()', "yield log('Press Ctrl+K.')", launcher),
    ]
  }
  if (example.includes('yield') && name !== '.evaluate') {
    const result = /^const (\w+)/.exec(example)?.[1]
    const [before, after = result ? [`yield log(${result})`] : []] = AROUND_PROCESS[name] ?? [[]]
    const run = method('*run()', ...before, example, ...after)
    if (name === 'serve') return [run, method('*pupil()', 'yield wait(0.1)', BIND_MATHS, ASK_MATHS)]
    return AROUND_EFFECT[name]?.(example) ?? (run.includes('echo') ? [run, ECHO] : [run])
  }
  if (reference.Simulating!.includes(entry)) {
    const assertion = ASSERTION_AFTER[name] ?? ".assertDisplay(contains, 'Score: 0')"
    const lines = name.startsWith('.assert') ? [example] : [example, `  ${assertion}`]
    return [test(...lines), ...(name === '.wait' ? EGG_TIMER : KEY_COUNTER)]
  }
  return [test(example)]
}

function inPicture(description: string, shape: string): string {
  return `picture({width: 100, height: 60, description: '${description}'}, ${shape})`
}

function program(definitions: string[]): string {
  return `define({\n${definitions.join('\n\n')}\n})\n`
}

function method(head: string, ...lines: string[]): string {
  return [`  ${head} {`, ...lines.map((line) => `    ${line}`), '  },'].join('\n')
}
