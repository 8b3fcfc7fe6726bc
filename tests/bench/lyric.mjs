// Lyric beside BiwaScheme, another Lisp that is interpreted in the browser, and the size of a process.
import {createRequire} from 'node:module'
import {heapMegabytes} from './memory.mjs'
import {alternate, compare} from './statistics.mjs'

const ROUNDS = 5
const MILLION = 1_000_000
const MOST_KILOBYTES = 2
const BIWASCHEME = createRequire(import.meta.url).resolve('biwascheme/release/biwascheme-min.js')

const LYRIC = `
(defn fib (n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(defn quicksort (items)
  (if (empty? items)
    items
    (let ((pivot (get items 0)) (rest (slice items 1)))
      (concat (quicksort (filter rest (fn (n) (< n pivot))))
              (list pivot)
              (quicksort (filter rest (fn (n) (>= n pivot))))))))

(defn checksum (count)
  (reduce (quicksort (map (range 1 count) (fn (n) (mod (* n n 7919) 100003))))
          0
          (fn (sum n) (mod (+ (* sum 31) n) 1000003))))

(defn crowd (count)
  (if (> count 0)
    (begin (spawn (fn () (recv))) (crowd (- count 1)))))

(spawn_srv :jobs :interface '(fib checksum crowd))`

const SCHEME = `
(define (fib n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(define (quicksort items)
  (if (null? items)
    items
    (let ((pivot (car items)) (rest (cdr items)))
      (append (quicksort (filter (lambda (n) (< n pivot)) rest))
              (list pivot)
              (quicksort (filter (lambda (n) (>= n pivot)) rest))))))

(define (checksum count)
  (fold-left (lambda (sum n) (mod (+ (* sum 31) n) 1000003))
             0
             (quicksort (map (lambda (n) (mod (* n n 7919) 100003)) (iota count 1)))))`

const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2))
const checksum = (count) =>
  Array.from({length: count}, (_, index) => ((index + 1) ** 2 * 7919) % 100_003)
    .sort((a, b) => a - b)
    .reduce((sum, n) => (sum * 31 + n) % 1_000_003, 0)

/** Each has the name of its function in both Lisps, and says what those must give. */
const JOBS = [
  ['Fibonacci of 27', fib, 27],
  ['mapping, sorting and folding 20,000', checksum, 20_000],
]

export async function* lyricRows({openVerse, openFloor, browser}) {
  const verse = await openVerse()
  await verse.name('New file', 'jobs.ll')
  await verse.page.getByRole('tab', {name: 'jobs.ll'}).waitFor()
  await verse.paste(LYRIC)
  await verse.page.getByRole('tab', {name: 'main.js'}).click()

  const run = (body) =>
    verse.run(`define({*run() { const jobs = yield bindService('jobs'); ${body} }})`)

  let runs = 0
  /** Lyric has no clock, so JavaScript times a call to it. */
  async function inLyric(name, argument) {
    const mark = `Run ${++runs}: `
    await run(`
      const start = performance.now()
      const result = yield jobs.${name}(${argument})
      yield log('${mark}' + JSON.stringify({time: performance.now() - start, result}))`)
    return JSON.parse((await verse.log.getByText(mark).innerText()).slice(mark.length))
  }

  const {page: floor} = await openFloor()
  await floor.addScriptTag({path: BIWASCHEME})
  const inScheme = (name, argument) => floor.evaluate(timeScheme, [SCHEME, `(${name} ${argument})`])

  for (const [what, job, argument] of JOBS) {
    const timeOf = (play) => async () => {
      const {time, result} = await play(job.name, argument)
      if (result !== job(argument)) throw new Error(`${play.name} gave ${result} for ${what}.`)
      return time
    }
    yield compare(`${what}, beside BiwaScheme`, {
      ...(await alternate(ROUNDS, {ours: timeOf(inLyric), beside: timeOf(inScheme)})),
      atMost: 1,
    })
  }
  await floor.context().close()

  await run(`
    const known = (yield ps()).length
    yield log('Before'); yield waitForChar()
    yield jobs.crowd(${MILLION})
    yield wait(1)
    yield log('After ' + ((yield ps()).length - known)); yield waitForChar()`)
  const heaps = []
  for (const words of ['Before', `After ${MILLION}`]) {
    await verse.log.getByText(words).waitFor()
    heaps.push(await heapMegabytes(browser))
    await verse.display.press('a')
  }
  yield compare('each of 1,000,000 Lyric processes, beside the limit', {
    ours: [[((heaps[1] - heaps[0]) * 1000) / MILLION]],
    beside: [[MOST_KILOBYTES]],
    unit: 'kB',
    atMost: 1,
  })
  await verse.page.context().close()
}

/** Runs in the page, since BiwaScheme needs a document. */
function timeScheme([definitions, call]) {
  const scheme = new globalThis.BiwaScheme.Interpreter((error) => {
    throw error
  })
  scheme.evaluate(definitions)
  const start = performance.now()
  const result = scheme.evaluate(call)
  return {time: performance.now() - start, result}
}
