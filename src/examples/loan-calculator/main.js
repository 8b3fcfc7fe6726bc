// Loans and savings: a form, and a chart that follows your typing.
// The sums are in money.js, and what is shown is in views.js.

define({
  // A field refuses a number outside its limits, and says why.
  MONEY: {min: 0, max: 1e9},
  RATE: {min: 0, max: 50},
  YEARS: {min: 1, max: 50},

  *run() {
    const loan = {amount: 200000, rate: 4.5, years: 25}
    const plan = {start: 1000, monthly: 150, rate: 4, years: 20}
    while (true) {
      const topic = yield choose('Work out what?', ['A loan', 'Savings'])
      if (topic === 'A loan') yield loanCalculator(loan)
      else yield savingsCalculator(plan)
    }
  },

  *loanCalculator(loan) {
    yield startDisplay(() => loanView(loan))
    const fields = {
      Amount: field(loan, 'amount', MONEY),
      'Yearly rate, %': field(loan, 'rate', RATE),
      Years: field(loan, 'years', YEARS),
    }
    yield form(fields, {submit: 'Done'})
  },

  *savingsCalculator(plan) {
    yield startDisplay(() => savingsView(plan))
    const fields = {
      'Start with': field(plan, 'start', MONEY),
      'Add each month': field(plan, 'monthly', MONEY),
      'Yearly rate, %': field(plan, 'rate', RATE),
      Years: field(plan, 'years', YEARS),
    }
    yield form(fields, {submit: 'Done'})
  },

  // The field calls its function at each change, and then the
  // display is drawn again. That is all that makes it live.
  field(figures, key, limits) {
    const receive = (value) => (figures[key] = value)
    return numberInput(figures[key], receive, limits)
  },
})
