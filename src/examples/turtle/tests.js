// The tests of the Lyric parts alone are in their own files.

define({
  afterTyping(...lines) {
    return simulate(run).type(['(clear)', ...lines, ''].join('\n'))
  },

  'test a turn to the left wraps round'() {
    assert(turned(blankSheet(), -90).heading, is, 270)
  },

  'test a large drawing shrinks to fit'() {
    const place = fitting(drawn(blankSheet(), 1720))
    assert(place([0, 0]), equals, [160, 186])
  },

  'test what is typed is drawn'() {
    afterTyping('(star 80)', '(turn 90)').assertDisplay(
      contains,
      '5 strokes, and a turtle that heads 90°',
    )
  },

  'test a mistake in either language is shown, and the turtle goes on'() {
    afterTyping('(forward', '(ink :plaid)', '(forward 1)')
      .assertLog(contains, 'is never closed')
      .assertLog(contains, 'The inks are :white')
      .assertDisplay(contains, '1 stroke,')
  },

  'test a shape of your own can be kept in the launch bar'() {
    afterTyping(
      '(defn square () (repeat 4 (fn () (forward 50) (turn 90))))',
      `(keep "Square" '(square))`,
      '(star 80)',
    )
      .launch('Square')
      .assertDisplay(contains, '4 strokes')
  },
})
