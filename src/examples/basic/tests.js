define({
  // A simulated BASIC with no program, into which lines are typed.
  typing(...lines) {
    return simulate(run, {state: {lines: {}}}).type(lines.join('\n') + '\n')
  },

  // Whether the log ends with just these lines.
  endsWithLines(lines, logged) {
    return logged.endsWith(`\n${lines}`)
  },

  valueOfCode(code) {
    return evaluate(parseExpression(new Reader(code)), new Map())
  },

  'test tokens'() {
    assert(tokenize('if a$<>“Hi” rem so'), equals, ['IF', 'A$', '<>', '"Hi"'])
  },

  'test operators bind as in arithmetic'() {
    assert(valueOfCode('1 + 2 * 3'), is, 7)
    assert(valueOfCode('(1 + 2) * 3'), is, 9)
    assert(valueOfCode('10 - 4 - 3'), is, 3)
    assert(valueOfCode('-2 ^ 2'), is, -4)
    assert(valueOfCode('NOT 1 = 2 AND 7 MOD 4 = 3'), is, 1)
    assert(valueOfCode('MID$("BASIC", 2, 2) + STR$(.1 + .2)'), is, 'AS0.3')
  },

  'test lines are sorted, replaced and deleted'() {
    typing('100 END', '20 PRINT 1', '5 REM', '20 PRINT 2', '5', 'LIST')
      .assertLog(endsWithLines, '20 PRINT 2\n100 END')
      .assertState(equals, {lines: {20: 'PRINT 2', 100: 'END'}})
  },

  'test the sample draws a tree'() {
    simulate(run).type('RUN\n3\n').assertLog(endsWithLines, '  *\n ***\n*****')
  },

  'test IF guards the rest of its line'() {
    typing(
      '10 A = A + 1',
      '20 IF A < 3 THEN PRINT A; : GOTO 10',
      '30 PRINT "!"',
      'RUN',
    ).assertLog(endsWithLines, '12!')
  },

  'test GOSUB comes back'() {
    typing(
      '10 GOSUB 30 : PRINT "b"',
      '20 END',
      '30 PRINT "a"; : RETURN',
      'RUN',
    ).assertLog(endsWithLines, 'ab')
  },

  'test FOR counts down, in fractions, or not at all'() {
    typing('FOR I = 5 TO 1 STEP -2 : PRINT I; : NEXT').assertLog(
      endsWithLines,
      '531',
    )
    typing('FOR I = .1 TO .3 STEP .1 : PRINT I; : NEXT').assertLog(
      endsWithLines,
      '0.10.20.3',
    )
    typing('FOR I = 1 TO 0 : PRINT I; : NEXT : PRINT 9').assertLog(
      endsWithLines,
      '9',
    )
  },

  'test an error names its line'() {
    const errors = {
      'PRINT 1 / 0': 'Division by zero.',
      'GOTO 99': 'There is no line 99.',
      'A = "x"': 'A needs a number, but got "x".',
      'GOSUB 10': 'Too many GOSUBs without a RETURN.',
      RETURN: 'RETURN without GOSUB.',
      NEXT: 'NEXT without FOR.',
    }
    for (const [code, message] of Object.entries(errors)) {
      typing(`10 ${code}`, 'RUN').assertLog(
        endsWithLines,
        `Error in line 10: ${message}`,
      )
    }
  },

  'test a line that cannot be read is not kept'() {
    typing('10 END', '10 PRINT (1')
      .assertLog(contains, 'Error in line 10: Expected ), but found the end')
      .assertState(equals, {lines: {10: 'END'}})
  },

  'test Esc breaks off an endless loop, and a question'() {
    typing('10 GOTO 10', 'RUN')
      .receive(keyDown('Escape'))
      .receive(animationFrame())
      .assertLog(endsWithLines, 'Break in line 10.')
      .type('INPUT A\n')
      .receive(keyDown('Escape'))
      .assertLog(endsWithLines, 'Break.')
  },
})
