import {expect, test} from 'vitest'
import {check, failureOf, run, show} from '../support/engine'

test.each([
  ['annotations', 'const f = (a: number, b?: string): number => a; result = f(1)', '1'],
  [
    'types',
    'type N = number\ninterface P {x: N}\ndeclare const d: P\nresult = {x: 1} satisfies P',
    '{x: 1}',
  ],
  ['casts', 'const a = [1] as const; result = [(a as unknown)!, <number>a[0]]', '[[1], 1]'],
  ['generics', 'function id<T>(x: T): T { return x }\nresult = id<number>(4)', '4'],
  ['a generic class', 'class P {}\nresult = new Set<P>([1]).size + new Map<string, P>().size', '1'],
  ['an enum', 'enum Suit {Clubs, Hearts = 5}\nresult = [Suit.Hearts, Suit[0]]', '[5, "Clubs"]'],
  ['a namespace', 'namespace N { export const a = 2 }\nresult = N.a', '2'],
  ['overloads', 'function f(a: 1): 1\nfunction f(a: unknown) { return a }\nresult = f(1)', '1'],
  [
    'classes',
    'abstract class A { abstract b(): void; constructor(private readonly n: number) {} }\nclass B extends A implements Object { b() { return this.n } }\nresult = new B(3).b()',
    '3',
  ],
])('%s work', async (_, code, shown) => {
  const report = await check(`${code}\ndefine({displayText: () => result})`, {inspects: true})
  expect(report.problem ?? report.preview.lines).toEqual([shown])
  expect(report.warnings).toEqual([])
})

test('a typed routine runs', () => {
  const game = run(
    'define({*run(): Generator { const key: string = yield waitForChar(); yield log(key) }})',
  )
  expect(game.press('k').log).toEqual(['k'])
})

test('types are not checked', async () => {
  expect(await show("twice('a')", 'twice: (n: number): number => n + n')).toBe('aa')
})

test('JavaScript keeps its meaning beside TypeScript', async () => {
  expect(await show('a < b > (0)', 'a: 1 as number, b: 2')).toBe('true')
})

test('lines stay right below a type of several lines', async () => {
  const problem = await failureOf('type P = {\n  x: number\n}\nconst p: P = missing')
  expect(problem.location.line).toBe(4)
})

test('a syntax error after a type is found at its own line', async () => {
  const {problem} = await check('let a: number = 1\nlet b = = 2')
  expect(problem.location).toMatchObject({line: 2, column: 8})
})

test.each(['export const a: number = 1', "import type {A} from 'a'"])(
  '%s is refused',
  async (code) => {
    expect((await check(code)).problem.message).toBe('Verse programs have no import or export.')
  },
)
