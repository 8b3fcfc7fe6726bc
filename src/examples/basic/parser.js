// The parser reads tokens, and gives plain objects. 1 + A becomes
// {operator: '+', operands: [{value: 1}, {variable: 'A'}]}.

define({
  // Gives the statements of a line, each marked with its number.
  parseLine(code, line) {
    try {
      if (code.length > 255) fail('A line can have 255 characters.')
      const reader = new Reader(code)
      const statements = []
      while (reader.peek() !== '') {
        if (reader.accept(':')) continue
        const statement = parseStatement(reader)
        statements.push({...statement, line})
        if (statement.keyword !== 'IF' && !reader.isAtEnd())
          reader.refuse('the end of the statement')
      }
      return statements
    } catch (error) {
      throw Object.assign(error, {line})
    }
  },

  parseStatement(reader) {
    const isKeyword = hasKey(reader.peek(), STATEMENTS)
    // LET can be left out.
    if (!isKeyword && reader.tokens[1] !== '=')
      reader.refuse('a statement such as PRINT')
    const keyword = isKeyword ? reader.take() : 'LET'
    return {keyword, ...STATEMENTS[keyword].parse?.(reader)}
  },

  // Takes operators for as long as they bind tighter than the one
  // before. That is how 1 + 2 * 3 comes to mean 1 + (2 * 3).
  parseExpression(reader, power = 0) {
    let left = parseOperand(reader)
    while (OPERATORS[reader.peek()]?.power > power) {
      const operator = reader.take()
      const right = parseExpression(reader, OPERATORS[operator].power)
      left = {operator, operands: [left, right]}
    }
    return left
  },

  parseOperand(reader) {
    const token = reader.peek()
    if (/^\.?\d/.test(token)) return {value: Number(reader.take())}
    if (token.startsWith('"')) return {value: parseText(reader)}
    if (hasKey(token, FUNCTIONS)) return parseCall(reader)
    if (isVariable(token) && reader.tokens[1] === '(')
      fail(`There is no function ${token}.`)
    if (isVariable(token)) return {variable: reader.take()}
    if (reader.accept('-'))
      return zeroWith('-', parseExpression(reader, OPERATORS['*'].power))
    if (reader.accept('NOT'))
      return zeroWith('=', parseExpression(reader, OPERATORS.AND.power))
    if (!reader.accept('(')) reader.refuse('a value')
    const inner = parseExpression(reader)
    reader.require(')')
    return inner
  },

  // -A means 0 - A, and NOT A means 0 = A.
  zeroWith(operator, operand) {
    return {operator, operands: [{value: 0}, operand]}
  },

  parseCall(reader) {
    const call = reader.take()
    const operands = FUNCTIONS[call].takes.map((kind, index) => {
      reader.require(index === 0 ? '(' : ',')
      return parseExpression(reader)
    })
    reader.require(')')
    return {call, operands}
  },

  parseText(reader) {
    const token = reader.take()
    if (!/^".*"$/.test(token)) fail('This text needs a closing ".')
    return token.slice(1, -1)
  },

  parseVariable(reader) {
    if (!isVariable(reader.peek())) reader.refuse('a variable')
    return reader.take()
  },

  isVariable(token) {
    const isTaken = [STATEMENTS, OPERATORS, FUNCTIONS].some(hasKey(token))
    return (
      /^[A-Z]/.test(token) &&
      !isTaken &&
      !['THEN', 'ELSE', 'TO', 'STEP', 'NOT'].includes(token)
    )
  },
})
