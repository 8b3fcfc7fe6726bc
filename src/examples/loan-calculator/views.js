// A view returns lines and pictures. It changes nothing.

const twoDecimals = new Intl.NumberFormat('en', {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
})

define({
  loanView(loan) {
    const months = monthsIn(loan.years)
    const payment = monthlyPayment(loan)
    return [
      bold(row('Each month', payment)),
      row('Interest', interestAfter(months, loan)),
      row(`All ${months} payments`, payment * months),
      chart(loan, {'Still owed': owedAfter, 'Interest paid': interestAfter}),
    ]
  },

  savingsView(plan) {
    const months = monthsIn(plan.years)
    const saved = savedAfter(months, plan)
    const paidIn = paidInAfter(months, plan)
    return [
      bold(row(`After ${months} months`, saved)),
      row('Paid in', paidIn),
      row('Interest', saved - paidIn),
      chart(plan, {Savings: savedAfter, 'Paid in': paidInAfter}),
    ]
  },

  // Each curve is a function of the month and the figures.
  chart(figures, curves) {
    const months = monthsIn(figures.years)
    const isByYear = months > 24 && months % 12 === 0
    const [step, unit] = isByYear ? [12, 'y'] : [1, 'm']
    const times = range(0, months / step)
    const points = (curve) => times.map((time) => curve(time * step, figures))
    const labels = times.map((time) => time + unit)
    return lineChart(mapObject(points, curves), {labels})
  },

  row(label, amount) {
    return label.padEnd(17) + money(amount).padStart(15)
  },

  money(amount) {
    return twoDecimals.format(amount)
  },
})
