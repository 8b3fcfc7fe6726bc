// Wizard names: find out what the wizards call you.
// Press RUN to try it. Then add some words of your own.

define({
  ENDINGS: ['dor', 'wick', 'mira', 'thos', 'bel', 'zar'],
  TITLES: ['Wise', 'Damp', 'Untidy', 'Bold', 'Late'],
  PLACES: ['Owl Hollow', 'the Salt Tower', 'Mistmoor'],
  COLORS: ['purple', 'cyan', 'yellow', 'pink'],

  // A routine has a star. It does things with yield.
  *run() {
    yield log(bold('The Guild of Wizards is open.'))
    while (true) {
      const name = yield waitForInput('Type a name:')
      yield log(welcome(name.trim()))
    }
  },

  welcome(name) {
    if (name === '') return 'Even a wizard needs a name.'
    const wizard = color(pick(COLORS), wizardName(name))
    return `\n${name}, you are now\n  ${wizard}`
  },

  wizardName(name) {
    const first = magicWord(name) + pick(ENDINGS)
    return `${first} the ${pick(TITLES)} of ${pick(PLACES)}`
  },

  // Magic runs backwards, so Nora becomes Aron.
  magicWord(name) {
    const word = reverse(firstOf(name.split(' ')))
    return uppercase(firstOf(word)) + lowercase(restOf(word))
  },

  pick(list) {
    return list[Math.floor(Math.random() * count(list))]
  },

  // Tests run as you type. Break magicWord, and see.
  'test magic turns a first name round'() {
    assert(magicWord('Nora'), is, 'Aron')
    assert(magicWord('ZOË Park'), is, 'Ëoz')
  },

  'test pick takes something from the list'() {
    assert(TITLES, contains, pick(TITLES))
  },

  // simulate plays the program, as a person would.
  'test each visitor gets a wizard name'() {
    simulate(run)
      .type('Nora\n')
      .assertLog(contains, 'Nora, you are now\n  Aron')
      .type('Leon\n')
      .assertLog(contains, 'Noel')
  },

  'test an empty name is not enough'() {
    simulate(run).type(' \n').assertLog(contains, 'needs a name')
  },
})
