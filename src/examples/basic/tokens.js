// Tokens are the words of a language: PRINT, "Hello", 3.5 and <=.

const TOKEN = new RegExp(
  [
    /REM\b.*/, // a remark
    /"[^"]*"?/, // text
    /(\d+\.?\d*|\.\d+)(E[+-]?\d+)?/, // a number
    /[A-Z]\w*\$?/, // a word
    /<=|>=|<>|\S/, // a symbol
  ]
    .map(get('source'))
    .join('|'),
  'giu',
)

define({
  tokenize(code) {
    // Phones type curly quotes.
    const tokens = replace(/[“”]/, '"', code).match(TOKEN) ?? []
    return tokens
      .filter((token) => !/^REM\b/i.test(token))
      .map((token) => (token.startsWith('"') ? token : uppercase(token)))
  },

  // Hands the tokens to the parser, one at a time.
  Reader: class {
    constructor(code) {
      this.tokens = tokenize(code)
    }

    peek() {
      return this.tokens[0] ?? ''
    }

    take() {
      return this.tokens.shift()
    }

    // Takes the next token only if it is this one.
    accept(token) {
      return this.peek() === token && this.take()
    }

    require(token) {
      if (!this.accept(token)) this.refuse(token)
    }

    refuse(wanted) {
      fail(
        `Expected ${wanted}, but found ${this.peek() || 'the end of the line'}.`,
      )
    }

    isAtEnd() {
      return this.peek() === '' || this.peek() === ':'
    }
  },
})
