import {describe, expect, test} from 'vitest'
import {check, run} from '../support/engine'

// Each snippet ends by setting `result`. Plain JavaScript says what that should be.
const SNIPPETS = {
  'a loop as the body of an if, with an else':
    'let n = 0; if (n) while (n < 3) n++; else for (; n < 5; ) n++; result = n',
  'labelled loops':
    'let s = ""; a: for (const x of [1, 2]) b: for (const y of [1, 2]) { if (y > x) continue a; s += x + "" + y }; result = s',
  'do…while and for…in':
    'let s = ""; do s += 1; while (s.length < 2); for (var k in {p: 1}) s += k; result = s + k',
  'closures over a loop variable':
    'const fs = []; for (let i = 0; i < 3; i++) fs.push(() => i); result = fs.map((f) => f())',
  'destructuring with defaults and rests':
    'const {a, b = a + 1, c: [d, ...e], ...f} = {a: 1, c: [2, 3], g: 4}; result = {a, b, d, e, f}',
  'destructuring into undeclared names': '[p, {q = 2, r}] = [1, {r: 3}]; result = [p, q, r]',
  'updates and compound assignments':
    'let a = 1, b; a++; a **= 3; b ??= --a; b ||= 9; result = [a, b]',
  'hoisting of var and of functions':
    'result = [typeof v, v, f()]; { var v = 2 } var v; function f() { return typeof g } function g() {}',
  'var in the head of a loop':
    'for (var i = 0, j; i < 3; i++) j = i; for (var [x] of [[7]]); result = [i, j, x]',
  classes: `class A { static zero = new A(0); #n; constructor(n) { this.#n = n } get n() { return this.#n } }
    class B extends A { twice = () => this.n * 2 }; result = [new B(4).twice(), A.zero.n, B.name]`,
  'constructor functions':
    'function P(x) { this.x = x } P.prototype.y = function () { return this.x }; result = [new P(3).y(), new P(1) instanceof P]',
  'the names and lengths of functions':
    'const f = (a, b) => 1, C = class {}; function g(a) {} result = [f.name, f.length, C.name, g.name, g.length]',
  'properties of functions': 'function f() { return f.n } f.n = 3; result = [f(), f === f]',
  'wrapping a function in itself':
    'function f() { return 1 } const old = f; f = () => old() + 1; result = f()',
  'typeof a missing name': 'result = [typeof nowhere, typeof Object]',
  'arguments and rest parameters':
    'function f(...r) { return (() => arguments.length + r.length)() } result = f(1, 2)',
  'optional calls and tagged templates':
    'const none = null, tag = (s, x) => s[0] + x; result = [none?.(), tag?.("ab", 1), tag`c${2}`]',
  'generators as plain iterators':
    'function* w(n) { if (n) { yield* w(n - 1); yield n } } result = [...w(3)]',
  'keys, labels and methods that share a name with a variable':
    'const a = 1; a: for (;;) break a; result = [{a: 2}.a, {a}.a, {a() { return a }}.a(), {[a]: 5}[1]]',
  'a caught error and its message':
    'const n = 5; try { for (const x of n) {} } catch (e) { result = e.message }',
  'sloppy words and numbers':
    'function f(package, private) { return {package, private} } var static = 010; result = [f(1, 2), static, "\\101"]',
  'names like those that the compiler adds':
    'const x = 1; function f(x$verse, verse$hooks) { try { throw x } catch (e) { return [e, x$verse, verse$hooks] } } result = f(2, 3)',
  'eval with locals': 'function f(n) { return eval("n + 1") } result = f(1)',
  'an arrow that returns an object on a later line': 'const f = () =>\n  ({a: 1}); result = f()',
  'a switch and a string that stands alone':
    '1; "text"; switch (2) { case 2: var z = 3 } result = z',
  'comparisons that TypeScript reads as a generic call':
    'const a = 1, b = 2, c = 0; result = [a < b > (c), a<b>(c)]',
  'words that TypeScript has taken':
    'let type = 1, as = 2, declare = 3; type\nas; result = [type, declare]',
  'var in a catch block': 'try { throw 1 } catch (e) { var v = e + 1 } result = v',
  'a catch parameter and a block that shadow':
    'let e = 1; try { throw 2 } catch (e) { e++ } { let e = 5 } result = e',
}

describe.each(Object.entries(SNIPPETS))('%s', (_, snippet) => {
  const expected = JSON.stringify(
    new Function(`let result, p, q, r; (function () { ${snippet} })(); return result`)(),
  )

  test('means the same at the top level, with guards', async () => {
    const report = await check(`${snippet}\ndefine({displayText: () => JSON.stringify(result)})`)
    expect(report.problem ?? report.preview.lines).toEqual([expected])
  })

  test('means the same with a probe and a //? after every statement', async () => {
    const watched = snippet.replace(/(?<!\([^()]*); /g, '; //?\n').replace(/\) \{ /g, ') { //?\n')
    const source = `${watched}\ndefine({'test it'() {\nreturn JSON.stringify(result) //?\n}})`
    const [{values}] = (await check(source, {inspects: true})).insight
    expect(values.at(-1).texts).toEqual([JSON.stringify(expected)])
  })

  test('means the same in a routine, under RUN', () => {
    const game = run(`define({*run() { ${snippet}\nyield log(JSON.stringify(result)) }})`)
    expect(game.frame.problem ?? game.log).toEqual([expected])
  })
})
