// Plain functions: figures in, figures out.
// A twelfth of the yearly rate is added each month, and money
// is paid at the month's end. Nothing is rounded until it is
// shown, so a bank's figures can differ a little.

define({
  monthsIn(years) {
    return Math.round(years * 12)
  },

  // What 1 grows to.
  growth(rate, months) {
    return (1 + rate / 1200) ** months
  },

  // What 1 a month grows to: ((1 + r) ** months - 1) / r.
  // expm1 and log1p keep that exact for the tiniest rates.
  monthlyGrowth(rate, months) {
    const r = rate / 1200
    return r === 0 ? months : Math.expm1(months * Math.log1p(r)) / r
  },

  savedAfter(months, {start, monthly, rate}) {
    return start * growth(rate, months) + monthly * monthlyGrowth(rate, months)
  },

  paidInAfter(months, {start, monthly}) {
    return start + monthly * months
  },

  // The payments must grow to just as much as the debt would.
  monthlyPayment({amount, rate, years}) {
    const months = monthsIn(years)
    return (amount * growth(rate, months)) / monthlyGrowth(rate, months)
  },

  // The debt is what the payments still to come are worth now.
  owedAfter(months, loan) {
    const left = monthsIn(loan.years) - months
    return (
      (monthlyPayment(loan) * monthlyGrowth(loan.rate, left)) /
      growth(loan.rate, left)
    )
  },

  interestAfter(months, loan) {
    const repaid = loan.amount - owedAfter(months, loan)
    // Fractions are not exact, and can leave a speck below zero.
    return Math.max(0, monthlyPayment(loan) * months - repaid)
  },
})
