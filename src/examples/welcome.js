// Welcome to Verse! Every key you press runs this code again.
// Try it: change 'Hello' to 'Howdy' in greet, and watch
// the TEST tab turn red. Can you make it green again?
// New to programming? The DOCS tab has a tutorial.

define({
  greet(name) {
    return 'Hello, ' + name + '!'
  },

  'test greet says hello'() {
    assert(greet('Ada'), is, 'Hello, Ada!')
  },

  // This is on the screen as you type.
  displayText() {
    return greet('world')
  },

  // This starts when you click RUN and press a key.
  *run() {
    const name = yield waitForInput('What is your name?')
    yield log(greet(name))
  },
})
