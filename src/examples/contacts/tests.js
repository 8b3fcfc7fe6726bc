define({
  bookOf(...names) {
    const contacts = names.map((name, index) => ({
      ...BLANK_CONTACT,
      id: index + 1,
      name,
    }))
    return {contacts, bin: [], lastId: count(names)}
  },

  'test favourites come first, and accents do not upset the order'() {
    const [zoe, ...others] = bookOf('Zoe', 'Fay', 'Émile', 'adam').contacts
    const sorted = inOrder([...others, {...zoe, isFavourite: true}])
    assert(sorted.map(get('name')), equals, ['Zoe', 'adam', 'Émile', 'Fay'])
  },

  'test only a name is needed'() {
    assert(nameProblem(' '), contains, 'needs a name')
    assert(phoneProblem('') ?? emailProblem(''), is, undefined)
    assert(phoneProblem('none'), contains, 'digits')
  },

  'test a new contact is saved with all its fields'() {
    simulate(run)
      .type('new\nIda')
      .receive(formFieldChange('Birthday', '1990-05-17'))
      .receive(formFieldChange('Group', 'Work'))
      .receive(formFieldChange('Favourite', true))
      .receive(formSubmission())
      .type('ida\n')
      .assertDisplay(
        contains,
        'Ida * favourite\nBirthday  1990-05-17\nGroup     Work',
      )
  },

  'test a form with a mistake is not saved, and keeps what was typed'() {
    simulate(run)
      .type('new\nIda')
      .receive(formFieldChange('Email', 'ida.example.org'))
      .receive(formSubmission())
      .assertForm(hasEntry, 'Name', 'Ida')
      .receive(keyDown('Escape'))
      .assertState(equals, bookOf())
  },

  'test typing finds a name or a number'() {
    simulate(run)
      .type('examples\n')
      .type('bjorn')
      .assertDisplay(contains, 'Björn Lind')
      .assertDisplay(not(contains), 'Amara')
      .receive(keyDown('Escape'))
      .type('0116\n')
      .assertDisplay(startsWith, 'Dalia Haddad')
  },

  'test an edit changes only one of two people with the same name'() {
    simulate(run, {state: bookOf('Sam', 'Sam')})
      .type('sam')
      .receive(keyDown('ArrowDown'))
      .type('\nedit\n Lee\n')
      .assertState(equals, bookOf('Sam', 'Sam Lee'))
  },

  'test a deleted contact can be restored'() {
    simulate(run, {state: bookOf('Ida')})
      .type('ida\ndelete\n')
      .assertDisplay(contains, 'Contacts (0)')
      .type('restore\nida\n')
      .assertState(equals, bookOf('Ida'))
  },

  'test erasing for good asks first'() {
    simulate(run, {state: bookOf('Ida')})
      .type('ida\ndelete\nrestore\nerase\n\n')
      .assertDisplay(contains, 'Restore deleted (1)')
      .type('restore\nerase\nerase\n')
      .assertState(hasEntry, 'bin', [])
  },

  'test one is found among a thousand'() {
    simulate(run, {state: bookOf(...range(1, 1000).map((n) => `Guest ${n}`))})
      .type('987\n')
      .assertDisplay(startsWith, 'Guest 987')
  },
})
