// Each statement says how it is read, and what it does. Those
// that print or ask are routines, and the rest plain functions.

define({
  STATEMENTS: {
    LET: {
      parse(reader) {
        const name = parseVariable(reader)
        reader.require('=')
        return {name, value: parseExpression(reader)}
      },
      act({name, value}, {variables}) {
        assign(variables, name, evaluate(value, variables))
      },
    },

    // A semicolon or comma at the end keeps the line open.
    PRINT: {
      parse(reader) {
        const items = []
        while (!reader.isAtEnd()) {
          items.push(
            reader.accept(';') || reader.accept(',') || parseExpression(reader),
          )
        }
        return {items}
      },
      *act({items}, machine) {
        for (const item of items) {
          if (item === ',')
            machine.output += ' '.repeat(10 - (count(machine.output) % 10))
          else if (item !== ';')
            machine.output += printed(evaluate(item, machine.variables))
        }
        const staysOpen = isString(lastOf(items)) && machine.output.length < 255
        if (!staysOpen) yield endLine(machine)
      },
    },

    INPUT: {
      parse(reader) {
        const hasPrompt = reader.peek().startsWith('"')
        const prompt = hasPrompt ? parseText(reader) : ''
        if (hasPrompt && !reader.accept(',')) reader.require(';')
        return {prompt, name: parseVariable(reader)}
      },
      *act({prompt, name}, machine) {
        const label = `${machine.output}${prompt}?`
        const field = name.endsWith('$') ? lineInput() : numberInput()
        machine.output = ''
        const answers = yield form(
          {[label]: field},
          {submit: 'OK', cancel: 'Break'},
        )
        if (!answers) return yield breakOff(machine)
        assign(machine.variables, name, usable(answers[label]))
        yield log(`${label} ${answers[label]}`)
      },
    },

    // The rest of the line follows as statements of its own.
    IF: {
      parse(reader) {
        const condition = parseExpression(reader)
        if (reader.peek() !== 'GOTO') reader.require('THEN')
        if (reader.isAtEnd()) reader.refuse('a statement or a line number')
        if (/^\d/.test(reader.peek())) reader.tokens.unshift('GOTO')
        return {condition}
      },
      act({condition, line}, machine) {
        if (numberOf(condition, machine, 'IF') !== 0) return
        const {steps} = machine
        while (machine.at < count(steps) && steps[machine.at].line === line)
          machine.at++
      },
    },

    GOTO: {
      parse: (reader) => ({target: parseExpression(reader)}),
      act: ({target}, machine) =>
        goTo(numberOf(target, machine, 'GOTO'), machine),
    },

    GOSUB: {
      parse: (reader) => ({target: parseExpression(reader)}),
      act({target}, machine) {
        if (count(machine.calls) === 255)
          fail('Too many GOSUBs without a RETURN.')
        machine.calls.push({at: machine.at, loops: machine.loops})
        machine.loops = []
        goTo(numberOf(target, machine, 'GOSUB'), machine)
      },
    },

    RETURN: {
      act(statement, machine) {
        Object.assign(
          machine,
          machine.calls.pop() ?? fail('RETURN without GOSUB.'),
        )
      },
    },

    FOR: {
      parse(reader) {
        const {name, value: first} = STATEMENTS.LET.parse(reader)
        reader.require('TO')
        const last = parseExpression(reader)
        const step = reader.accept('STEP')
          ? parseExpression(reader)
          : {value: 1}
        return {name, bounds: [first, last, step]}
      },
      act({name, bounds}, machine) {
        const [first, last, step] = bounds.map((bound) =>
          numberOf(bound, machine, 'FOR'),
        )
        const loop = {name, last, step, at: machine.at}
        assign(machine.variables, name, first)
        // A GOTO may have left an earlier round of this loop open.
        machine.loops = machine.loops.filter(not(hasEntry('name', name)))
        if (isInLoop(first, loop)) machine.loops.push(loop)
        else skipLoop(machine)
      },
    },

    NEXT: {
      parse: (reader) =>
        reader.isAtEnd() ? {} : {name: parseVariable(reader)},
      act({name}, machine) {
        const {loops, variables} = machine
        const index = loops.findLastIndex((loop) => !name || loop.name === name)
        const [loop] =
          index < 0 ? fail('NEXT without FOR.') : loops.splice(index)
        const value = variables.get(loop.name) + loop.step
        variables.set(loop.name, value)
        if (!isInLoop(value, loop)) return
        loops.push(loop)
        machine.at = loop.at
      },
    },

    END: {act: (statement, machine) => halt(machine)},
  },
})
