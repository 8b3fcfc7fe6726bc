define({
  // assert can use a comparison of your own.
  isAbout(expected, actual) {
    return Math.abs(actual - expected) < 0.005
  },

  'test the payment agrees with the textbook formula'() {
    for (const rate of [0.1, 4.5, 50]) {
      const r = rate / 1200
      const expected = (200000 * r) / (1 - (1 + r) ** -300)
      assert(
        monthlyPayment({amount: 200000, rate, years: 25}),
        isAbout,
        expected,
      )
    }
  },

  'test savings agree with the textbook formula'() {
    const expected = 1000 * 1.005 ** 120 + (100 * (1.005 ** 120 - 1)) / 0.005
    assert(
      savedAfter(120, {start: 1000, monthly: 100, rate: 6}),
      isAbout,
      expected,
    )
  },

  'test at 0% there is no interest'() {
    const loan = {amount: 2400, rate: 0, years: 2}
    assert(monthlyPayment(loan), is, 100)
    assert(interestAfter(24, loan), is, 0)
    assert(savedAfter(12, {start: 50, monthly: 10, rate: 0}), is, 170)
  },

  'test the debt gains interest and loses a payment each month'() {
    const loan = {amount: 5000, rate: 12, years: 1.5}
    let owed = loan.amount
    for (const month of range(1, 18)) {
      owed = owed * 1.01 - monthlyPayment(loan)
      assert(owedAfter(month, loan), isAbout, owed)
    }
    assert(owed, isAbout, 0)
  },

  'test the figures and the chart follow the form'() {
    simulate(run)
      .receive(choice('A loan'))
      .assertDisplay(contains, '1,111.66')
      .receive(formFieldChange('Years', '10'))
      .assertDisplay(contains, '2,072.77')
      .assertDisplay(contains, 'Still owed, 0y: 200000, …, 10y: 0.')
  },

  'test a field that cannot be used changes nothing'() {
    simulate(run)
      .receive(choice('A loan'))
      .receive(formFieldChange('Years', '0'))
      .receive(formFieldChange('Amount', 'lots'))
      .assertDisplay(contains, '1,111.66')
  },

  'test the figures are still there after the menu'() {
    simulate(run)
      .receive(choice('Savings'))
      .receive(formFieldChange('Yearly rate, %', '0'))
      .receive(formSubmission())
      .receive(choice('Savings'))
      .assertDisplay(contains, '37,000.00')
  },
})
