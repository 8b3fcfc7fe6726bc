// Expressions are worked out here. A value is a number or text.
// True is 1 and false is 0. Try adding a function of your own.

const N = 'number'
const T = 'string'

define({
  // An operator with more power binds tighter. One with no list
  // of what it takes works on two numbers, or on two texts.
  OPERATORS: {
    OR: {power: 1, takes: [N, N], apply: (a, b) => a !== 0 || b !== 0},
    AND: {power: 2, takes: [N, N], apply: (a, b) => a !== 0 && b !== 0},
    '=': {power: 3, apply: (a, b) => a === b},
    '<>': {power: 3, apply: (a, b) => a !== b},
    '<': {power: 3, apply: (a, b) => a < b},
    '>': {power: 3, apply: (a, b) => a > b},
    '<=': {power: 3, apply: (a, b) => a <= b},
    '>=': {power: 3, apply: (a, b) => a >= b},
    '+': {power: 4, apply: (a, b) => a + b},
    '-': {power: 4, takes: [N, N], apply: (a, b) => a - b},
    '*': {power: 5, takes: [N, N], apply: (a, b) => a * b},
    '/': {power: 5, takes: [N, N], apply: (a, b) => a / divisor(b)},
    MOD: {power: 5, takes: [N, N], apply: (a, b) => a % divisor(b)},
    '^': {power: 6, takes: [N, N], apply: (a, b) => a ** b},
  },

  FUNCTIONS: {
    ABS: {takes: [N], apply: Math.abs},
    INT: {takes: [N], apply: Math.floor},
    SQR: {takes: [N], apply: Math.sqrt},
    SIN: {takes: [N], apply: Math.sin},
    COS: {takes: [N], apply: Math.cos},
    RND: {takes: [N], apply: () => Math.random()},
    LEN: {takes: [T], apply: (words) => count(words)},
    VAL: {takes: [T], apply: (words) => parseFloat(words) || 0},
    STR$: {takes: [N], apply: (number) => printed(number)},
    SPC: {takes: [N], apply: (n) => ''.padEnd(Math.min(n, 255))},
    MID$: {
      takes: [T, N, N],
      apply: (words, from, length) =>
        [...words].splice(Math.max(0, from - 1), length).join(''),
    },
  },

  evaluate({value, variable, operator, call, operands}, variables) {
    if (value !== undefined) return usable(value)
    if (variable)
      return variables.get(variable) ?? (variable.endsWith('$') ? '' : 0)

    const values = operands.map((operand) => evaluate(operand, variables))
    const {takes, apply} = operator ? OPERATORS[operator] : FUNCTIONS[call]
    values.forEach((each, index) =>
      requireKind(takes?.[index] ?? typeof values[0], each, operator ?? call),
    )
    return usable(apply(...values))
  },

  usable(value) {
    if (isBoolean(value)) return Number(value)
    if (Number.isNaN(value)) fail('That sum has no answer.')
    if (value === Infinity || value === -Infinity)
      fail('That number is too large.')
    if (value.length > 255) fail('Text can have 255 characters.')
    return value
  },

  divisor(number) {
    return number === 0 ? fail('Division by zero.') : number
  },

  requireKind(kind, value, user) {
    if (typeof value === kind) return value
    if (kind === T) fail(`${user} needs text, but got ${printed(value)}.`)
    fail(`${user} needs a number, but got "${value}".`)
  },

  // A name that ends in $ holds text, and any other a number.
  assign(variables, name, value) {
    variables.set(name, requireKind(name.endsWith('$') ? T : N, value, name))
  },

  // Twelve digits hide the speck in 0.1 + 0.2.
  printed(value) {
    if (isString(value) || Number.isInteger(value)) return String(value)
    return String(Number(value.toPrecision(12)))
  },
})
