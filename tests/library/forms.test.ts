import {expect, test} from 'vitest'
import {readNumber} from '../../src/runtime/asking/typed-number'
import {withFix} from '../support/advice'
import {check, failureOf, run} from '../support/engine'

const ORDER = `*run() {
  let name
  yield startDisplay(() => 'Hello ' + name)
  yield log(yield form({
    Name: lineInput('you', (text) => (name = text)),
    Notes: textInput(),
    Cups: numberInput(1, undefined, {max: 5000}),
    Day: dateInput(),
    Hot: checkboxInput(),
    Size: choiceInput({Small: 1, Large: 2}),
  }, {cancel: 'Back'}))
}`
const change = (label, value) => ({eventType: 'formFieldChange', label, value})
const SUBMIT = {eventType: 'formSubmission'}

test('a form calls receive at the start and on each change, and gives its values by label', async () => {
  const body = `simulate(run)
    .assertDisplay(is, 'Hello you')
    .receive(formFieldChange('Name', 'Ada'))
    .assertDisplay(is, 'Hello Ada')
    .receive(formFieldChange('Notes', 'a\\nb'))
    .receive(formFieldChange('Cups', '1,234.5'))
    .receive(formFieldChange('Day', '2030-02-28'))
    .receive(formFieldChange('Hot', true))
    .receive(formFieldChange('Size', 'Large'))
    .assertForm(hasEntry, 'Size', 2)
    .receive(formSubmission())
    .assertLog(is, '{Name: "Ada", Notes: "a\\\\nb", Cups: 1234.5, Day: "2030-02-28", Hot: true, Size: 2}')`
  expect(await failureOf(body, ORDER)).toBeUndefined()
})

test.each([
  [
    "formFieldChange('Nmae', '')",
    'The form has no field "Nmae". Its fields are: "Name", "Notes", "Cups", "Day", "Hot", "Size".',
  ],
  [
    "formFieldChange('Size', 'Huge')",
    'The field "Size" has no option "Huge". Its options are: "Small", "Large".',
  ],
  ["formFieldChange('Hot', 'yes')", 'The field "Hot" takes true or false, but got the text "yes".'],
  ["choice('Small')", 'No menu is showing, so "Small" cannot be chosen.'],
])('%s is an error in a test', async (event, message) => {
  expect((await failureOf(`simulate(run).receive(${event})`, ORDER)).message).toBe(message)
})

test.each([
  ['Cups', 'many', 'is not a number'],
  ['Cups', '9999', 'at most 5000'],
  ['Cups', '', 'Type a number'],
  ['Day', '2030-02-30', 'whole date'],
])('a form is not submitted with %s as %j, and says why', (label, value, problem) => {
  const {frame} = run(`define({${ORDER}})`).send(change(label, value)).send(SUBMIT)
  expect(frame.form.fields.find((field) => field.label === label)).toMatchObject({
    content: value,
    problem: expect.stringContaining(problem),
  })
})

test('Escape cancels only a form that offers it', () => {
  expect(run(`define({${ORDER}})`).press('Escape').log).toEqual(['undefined'])
  expect(
    run('define({*run() { yield log(yield form({A: lineInput()})) }})').press(
      'Escape',
      'a',
      'Enter',
    ).log,
  ).toEqual(['{A: "a"}'])
})

test("an error in receive is a crash at its line, which the form's routine can catch", () => {
  const form = "yield form({\nA: lineInput('', (text) => text && text.no.way)})"
  expect(run(`define({*run() { ${form} }})`).press('a').frame.problem).toMatchObject({
    location: {line: 2},
    routines: [{name: 'run'}],
  })
  expect(
    run(`define({*run() { try { ${form} } catch { yield log('caught') } }})`).press('a').log,
  ).toEqual(['caught'])
})

test.each([
  ['1,234.5', 1234.5],
  ['1234,5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234,5', 1234.5],
  ["1'234.5", 1234.5],
  ['1,234,567', 1234567],
  ['1.234.567', 1234567],
  ['12,34,567.5', 1234567.5],
  ['250,000', 250000],
  ['1.234', 1.234],
  ['0,125', 0.125],
  ['3,5', 3.5],
  [' −.5 ', -0.5],
  ['7.', 7],
  ['1e3', 1000],
  ['１２', 12],
  ['1\u202f000', 1000],
])('%j is read as %d', (text, value) => expect(readNumber(text)).toEqual({value}))

test.each([
  '1,234',
  '250.000',
  '1,2,3',
  '1.2.3',
  '1,23.4',
  '12 34',
  '--1',
  '1e999',
  '0x10',
  '5%',
  '.',
  '1,234.5,6',
  '1.5 000',
])('%j is not guessed at', (text) => {
  expect(readNumber(text)).toEqual({problem: expect.stringContaining(text)})
})

const MENU = "define({*run() { yield log(yield choose('Which?', {Teal: 1, Tea: 2, Café: 3})) }})"

test.each([
  [['Enter'], '1'],
  [['ArrowUp', 'Enter'], '3'],
  [['ArrowDown', 'Enter'], '2'],
  [[...'TEA', 'Enter'], '2'],
  [[...'cafe', 'Enter'], '3'],
  [['z', 'Enter', 'ArrowDown', 'Backspace', 'f', 'Enter'], '3'],
])('in a menu, %j chooses %s', (keys, value) => {
  expect(run(MENU).press(...keys).log).toEqual([value])
})

test('a test sees a menu as lines, and can choose among options that read the same', async () => {
  const routine = "*run() { yield log(typeof (yield choose('Which?', ['1', 1]))) }"
  const body =
    "simulate(run).assertDisplay(is, 'Which?\\n> 1\\n  1').receive(choice('1', 2)).assertLog(is, 'number')"
  expect(await failureOf(body, routine)).toBeUndefined()
})

test('a form is rewound, edited in place and saved as a test', async () => {
  const source = `define({${ORDER}})`
  const game = run(source)
    .send(change('Name', 'A'))
    .send(change('Name', "A'b"))
    .send(change('Hot', true))
  expect(game.command('seek', 1).frame.form.fields[0].content).toBe('A')
  const edited = source.replace('Hello', 'Hi')
  expect(game.command('seek').edit(edited).frame.display).toEqual(["Hi A'b"])
  const text = withFix(edited, game.send(SUBMIT).ask('test').fix)
  expect(text.match(/formFieldChange.*/g)).toEqual([
    "formFieldChange('Name', 'A\\'b'))",
    "formFieldChange('Hot', true))",
  ])
  expect((await check(text)).verdict).toBe('passed')
})

test("a field's own check holds the form back", () => {
  const game = run(
    "define({*run() { yield log(yield form({A: lineInput('', undefined, {check: (text) => !text && 'Say something.'})})) }})",
  )
  expect(game.send(SUBMIT).frame.form.fields[0].problem).toBe('Say something.')
  expect(game.press('a', 'Enter').log).toEqual(['{A: "a"}'])
})

test('a menu can name its items, and offer a way out', () => {
  const source =
    "define({*run() { yield log(yield choose('Who?', [{name: 'Al'}], {label: get('name'), cancel: 'Back'})) }})"
  expect(run(source).frame.menu.options.map(({label}) => label)).toEqual(['Al', 'Back'])
  expect(run(source).press('b', 'Escape', 'Enter').log).toEqual(['{name: "Al"}'])
  expect(run(source).press('Escape').log).toEqual(['undefined'])
})

test.each([
  [
    'form(Object.fromEntries(range(0, 100).map((n) => [n, lineInput()])))',
    'form takes at most 100 fields, but got 101.',
  ],
  ['choiceInput(range(0, 1000))', 'choiceInput takes at most 1,000 options, but got 1,001.'],
])('%s is past a limit', async (code, message) => {
  expect((await failureOf(code)).message).toBe(message)
})
