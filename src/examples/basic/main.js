// BASIC: a whole programming language, with line numbers.
// A line is cut into tokens (tokens.js), and read into plain
// objects (parser.js). Those are carried out (machine.js,
// statements.js and values.js).

define({
  SAMPLE: {
    10: 'INPUT "How tall a tree"; N',
    20: 'FOR ROW = 1 TO N',
    30: 'PRINT SPC(N - ROW);',
    40: 'FOR I = 1 TO 2 * ROW - 1',
    50: 'PRINT "*"; : NEXT I',
    60: 'PRINT : NEXT ROW',
  },

  HELP: [
    'A line with a number joins the program.',
    'A number alone deletes that line.',
    'Any other line is carried out at once.',
    '',
    'RUN   LIST   LIST 20-40   NEW   HELP',
    'LET A = 2 ^ 8 : LET N$ = "Ada"',
    'PRINT "A is "; A, N$',
    'INPUT "Your age"; A',
    'IF A > 9 AND NOT A = 12 THEN 50',
    'FOR I = 9 TO 1 STEP -2 ... NEXT I',
    'GOTO 50   GOSUB 90   RETURN   END   REM',
    '+ - * / ^ MOD = <> < > <= >= AND OR NOT',
    'ABS INT SQR SIN COS RND(1) SPC(5)',
    'LEN(N$) MID$(N$, 1, 2) STR$(A) VAL(N$)',
  ],

  // The saved state is the program: its lines, by number.
  getStateType() {
    return {lines: defaultingTo(SAMPLE, isObjectOf(isString))}
  },

  lineTyped: action('number', 'code'),
  programErased: action(),

  reducer(state, {type, number, code}) {
    if (type === programErased) return {lines: {}}
    if (type !== lineTyped) return state
    const lines = {...state.lines, [number]: code}
    if (code === '') delete lines[number]
    return {lines}
  },

  *run() {
    const variables = new Map()
    yield log(`${bold('BASIC')}  Type LIST, RUN or HELP.`)
    while (true) {
      const typed = (yield waitForInput()).trim()
      yield log(color('cyan', `› ${typed}`))
      try {
        yield obey(typed, variables)
      } catch (error) {
        // Any other error is a bug in this program, so let it show.
        if (!(error instanceof BasicError)) throw error
        const place = error.line === undefined ? '' : ` in line ${error.line}`
        yield log(color('orange', `Error${place}: ${error.message}`))
      }
    }
  },

  *obey(typed, variables) {
    const {lines} = yield getState()
    const command = uppercase(typed)
    const numbered = typed.match(/^(\d+)\s*(.*)/)
    const listed = command.match(/^LIST\s*(\d+)?(?:\s*-\s*(\d+))?$/)

    if (numbered) yield keepLine(Number(numbered[1]), numbered[2])
    else if (listed) yield log(listing(lines, listed[1], listed[2]))
    else if (command === 'HELP') yield log(HELP.join('\n'))
    else if (command === 'NEW') yield perform(programErased())
    else if (command === 'RUN') {
      variables.clear()
      yield execute(newMachine(lines, variables))
    } else yield execute(newMachine(lines, variables, typed))
  },

  // A line that cannot be read is refused, and the old one stays.
  *keepLine(number, code) {
    if (number > 99999) fail('Line numbers end at 99999.')
    parseLine(code, number)
    yield perform(lineTyped(number, code))
  },

  // JavaScript keeps keys that are whole numbers in rising order.
  listing(lines, first, last = first) {
    const shown = Object.keys(lines)
      .map(Number)
      .filter(
        (number) => number >= (first ?? 0) && number <= (last ?? Infinity),
      )
      .map((number) => `${number} ${lines[number]}`)
    return isEmpty(shown) ? 'No lines.' : shown.join('\n')
  },

  BasicError: class extends Error {},

  fail(message) {
    throw new BasicError(message)
  },
})
