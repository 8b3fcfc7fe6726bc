// Contacts: an address book that you search as you type.

define({
  // `choose` narrows its options down as you type, so the menu is the
  // search.
  *run() {
    const book = yield getState()
    yield startDisplay((state) => [bold(`Contacts (${count(state.contacts)})`)])
    const options = [...commandsFor(book), ...inOrder(book.contacts)]
    const chosen = yield choose('Type to search, Enter to open:', options, {
      label: (option) =>
        option.routine ? color('cyan', `+ ${option.title}`) : labelOf(option),
    })
    yield chosen.routine ?? showContact(chosen)
    yield retry(run)
  },

  commandsFor({contacts, bin}) {
    return [
      {title: 'New contact', routine: editContact},
      isEmpty(contacts) && {title: 'Add some examples', routine: addExamples},
      !isEmpty(bin) && {
        title: `Restore deleted (${count(bin)})`,
        routine: openBin,
      },
    ].filter(isTruthy)
  },

  *showContact(contact) {
    yield startDisplay(() => cardOf(contact))
    const wish = yield choose('What now?', ['Edit', 'Delete'], {cancel: 'Back'})
    if (wish === 'Edit') yield editContact(contact)
    if (wish === 'Delete') {
      yield perform(deleteContact(contact.id))
      yield log(`Deleted ${contact.name}. "Restore deleted" undoes that.`)
    }
  },

  *editContact(contact = BLANK_CONTACT) {
    yield startDisplay(() =>
      bold(contact.id === null ? 'New contact' : 'Edit contact'),
    )
    const answers = yield form(
      {
        Name: lineInput(contact.name, undefined, {check: nameProblem}),
        Phone: lineInput(contact.phone, undefined, {check: phoneProblem}),
        Email: lineInput(contact.email, undefined, {check: emailProblem}),
        Birthday: dateInput(contact.birthday),
        Group: choiceInput(GROUPS, contact.group),
        Favourite: checkboxInput(contact.isFavourite),
        Notes: textInput(contact.notes),
      },
      {submit: 'Save', cancel: 'Cancel'},
    )
    if (answers === undefined) return
    const edited = contactFrom(answers, contact.id)
    yield perform(saveContact(edited))
    yield log(`Saved ${edited.name}.`)
  },

  *openBin() {
    const {bin} = yield getState()
    const erase = color('orange', 'Erase them all')
    const chosen = yield choose('Restore whom?', [...bin, erase], {
      label: (option) => (option === erase ? erase : labelOf(option)),
      cancel: 'Nobody',
    })
    if (chosen === erase) yield confirmErasing()
    else if (chosen) {
      yield perform(restoreContact(chosen.id))
      yield log(`Restored ${chosen.name}.`)
    }
  },

  *confirmErasing() {
    const options = {'Keep them': false, 'Erase them for good': true}
    if (yield choose('This cannot be undone.', options))
      yield perform(emptyBin())
  },

  *addExamples() {
    for (const example of EXAMPLES)
      yield perform(saveContact({...BLANK_CONTACT, ...example}))
  },

  contactFrom(answers, id) {
    return {
      id,
      name: answers.Name.trim(),
      phone: answers.Phone.trim(),
      email: answers.Email.trim(),
      birthday: answers.Birthday,
      group: answers.Group,
      isFavourite: answers.Favourite,
      notes: answers.Notes.trim(),
    }
  },

  // All that is in a label can be searched for.
  labelOf({name, phone, email, isFavourite}) {
    const details = [phone, email].filter(isTruthy).join('  ')
    return `${name.padEnd(15)} ${isFavourite ? color('yellow', '*') : ' '} ${color('gray', details)}`
  },

  cardOf({name, phone, email, birthday, group, isFavourite, notes}) {
    const rows = {Phone: phone, Email: email, Birthday: birthday, Group: group}
    return [
      bold(name) + (isFavourite ? color('yellow', ' * favourite') : ''),
      ...Object.entries(rows)
        .filter(([, value]) => value !== '')
        .map(([label, value]) => color('gray', label.padEnd(10)) + value),
      notes,
    ]
  },

  EXAMPLES: [
    {
      name: 'Amara Okoye',
      phone: '555 0142',
      email: 'amara@example.org',
      isFavourite: true,
    },
    {
      name: 'Björn Lind',
      phone: '555 0178',
      group: 'Work',
      notes: 'Has the key to the shed.',
    },
    {name: 'Chen Yu', email: 'yu@example.com', birthday: '1991-04-12'},
    {
      name: 'Dalia Haddad',
      phone: '555 0116',
      email: 'dalia@example.net',
      group: 'Family',
    },
    {
      name: 'Émile Roux',
      phone: '555 0163',
      email: 'roux@example.org',
      group: 'Work',
    },
    {name: 'Noor Malik', phone: '555 0129', group: 'Family', isFavourite: true},
  ],
})
