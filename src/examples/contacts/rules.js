// The book is the state, so it is saved with the program. Only `reducer`
// changes it.

const collator = new Intl.Collator('en', {numeric: true})

define({
  GROUPS: ['Friends', 'Family', 'Work', 'Other'],

  // A contact gets its id when it is first saved.
  BLANK_CONTACT: {
    id: null,
    name: '',
    phone: '',
    email: '',
    birthday: '',
    group: 'Friends',
    isFavourite: false,
    notes: '',
  },

  getStateType() {
    const contact = {
      id: isNumber,
      name: isString,
      phone: isString,
      email: isString,
      birthday: isString,
      group: isOneOf(...GROUPS),
      isFavourite: isBoolean,
      notes: isString,
    }
    return {
      contacts: isArrayOf(contact),
      bin: isArrayOf(contact),
      lastId: isNumber,
    }
  },

  saveContact: action('contact'),
  deleteContact: action('id'),
  restoreContact: action('id'),
  emptyBin: action(),

  reducer(book, {type, contact, id}) {
    const {contacts, bin} = book
    const isMeant = hasEntry('id', id)
    switch (type) {
      case saveContact:
        return contact.id === null
          ? withNew(contact, book)
          : withChanged(contact, book)
      case deleteContact:
        return {
          ...book,
          contacts: contacts.filter(not(isMeant)),
          bin: [...contacts.filter(isMeant), ...bin],
        }
      case restoreContact:
        return {
          ...book,
          contacts: [...contacts, ...bin.filter(isMeant)],
          bin: bin.filter(not(isMeant)),
        }
      case emptyBin:
        return {...book, bin: []}
      default:
        return book
    }
  },

  withNew(contact, book) {
    const id = book.lastId + 1
    return {...book, contacts: [...book.contacts, {...contact, id}], lastId: id}
  },

  withChanged(contact, book) {
    return {
      ...book,
      contacts: book.contacts.map((old) =>
        old.id === contact.id ? contact : old,
      ),
    }
  },

  // Favourites first. The state is frozen, so this sorts a copy.
  inOrder(contacts) {
    return contacts.toSorted(
      (a, b) =>
        b.isFavourite - a.isFavourite || collator.compare(a.name, b.name),
    )
  },

  // A field's check gives what is wrong, or nothing.
  nameProblem(name) {
    if (name.trim() === '') return 'A contact needs a name.'
  },

  phoneProblem(phone) {
    if (phone.trim() !== '' && !/\d/.test(phone))
      return 'A phone number needs some digits.'
  },

  emailProblem(email) {
    if (!/^([^\s@]+@[^\s@]+)?$/.test(email.trim()))
      return 'Type one like name@example.org.'
  },
})
