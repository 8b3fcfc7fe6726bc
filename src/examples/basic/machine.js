// The machine holds a program as one list of steps, and its place.

define({
  // How much is done between two looks at the keyboard.
  EFFORT_PER_FRAME: 500,

  // A line with no number goes after the end, and is started there.
  newMachine(lines, variables, typed) {
    const steps = []
    const starts = new Map()
    for (const [number, code] of Object.entries(lines)) {
      starts.set(Number(number), count(steps))
      steps.push(...parseLine(code, Number(number)))
    }
    steps.push({keyword: 'END'})
    const at = typed === undefined ? 0 : count(steps)
    steps.push(...parseLine(typed ?? ''))
    return {
      steps,
      starts,
      at,
      variables,
      calls: [],
      loops: [],
      output: '',
      effort: 0,
    }
  },

  *execute(machine) {
    yield startDisplay(() => runningView(machine))
    try {
      while (machine.at < count(machine.steps)) {
        const step = machine.steps[machine.at++]
        machine.line = step.line
        const routine = STATEMENTS[step.keyword].act(step, machine)
        if (routine) yield routine
        if (++machine.effort >= EFFORT_PER_FRAME) yield breathe(machine)
      }
    } catch (error) {
      throw Object.assign(error, {line: machine.line})
    } finally {
      if (machine.output !== '') yield endLine(machine)
    }
  },

  runningView({output}) {
    return [...(output ? [output] : []), color('gray', 'Esc breaks off.')]
  },

  // Keys arrive only while a routine waits. Without this pause,
  // 10 GOTO 10 could never be broken off.
  *breathe(machine) {
    machine.effort = 0
    const {pressed} = yield waitForFrame()
    if (pressed.includes('Escape')) yield breakOff(machine)
  },

  *breakOff(machine) {
    if (machine.output !== '') yield endLine(machine)
    const place = machine.line === undefined ? '' : ` in line ${machine.line}`
    yield log(color('orange', `Break${place}.`))
    halt(machine)
  },

  // A line counts for much, so that a flood of them can be watched.
  *endLine(machine) {
    yield log(machine.output)
    machine.output = ''
    machine.effort += 25
  },

  halt(machine) {
    machine.at = count(machine.steps)
  },

  goTo(line, machine) {
    machine.at = machine.starts.get(line) ?? fail(`There is no line ${line}.`)
  },

  numberOf(expression, {variables}, user) {
    return requireKind('number', evaluate(expression, variables), user)
  },

  // The margin lets ten steps of 0.1 reach 1, specks and all.
  isInLoop(value, {last, step}) {
    return (value - last) * (step < 0 ? -1 : 1) <= Math.abs(step) * 1e-9
  },

  // Goes past the matching NEXT, for a loop with no rounds at all.
  skipLoop(machine) {
    let depth = 1
    while (depth > 0) {
      const {keyword} = machine.steps[machine.at++] ?? fail('FOR without NEXT.')
      if (keyword === 'FOR') depth++
      if (keyword === 'NEXT') depth--
    }
  },
})
