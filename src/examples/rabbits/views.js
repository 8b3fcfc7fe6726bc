const COLUMNS = 3
const BED_WIDTH = 80
const BED_HEIGHT = 50

const PALETTE = {
  w: '#f4efe6',
  p: '#f0a3b5',
  k: '#2b2118',
  o: '#f28a2e',
  g: '#8fd16a',
}
const CARROT = ['g.g.g', '.ggg.', '..g..', '.ooo.', '.ooo.', '.ooo.', '..o..']
const RABBIT = [
  '.ww...ww.',
  '.wp...pw.',
  '.wp...pw.',
  '.wp...pw.',
  '.wwwwwww.',
  'wwkwwwkww',
  'wwwwpwwww',
  'wwwkwkwww',
  '.wwwwwww.',
  '..wwwww..',
]

define({
  screenOf({poses, score, best, secondsLeft}) {
    return [
      `Score ${bold(score)}   Best ${best}   Time ${bold(secondsLeft)}`,
      picture(
        {
          width: COLUMNS * BED_WIDTH,
          height: (count(BEDS) / COLUMNS) * BED_HEIGHT,
          background: '#2f5d3a',
          description: describeGarden(poses),
        },
        BEDS.map((bed) => group(cornerOf(bed), bedShapes(bed, poses[bed]))),
      ),
      color('gray', 'Tap a rabbit, or press its number.'),
    ]
  },

  bedShapes(bed, pose) {
    const cry = get(pose, {startled: 'Eek!', eating: 'Yum!'})
    return [
      rectangle(3, 3, BED_WIDTH - 6, BED_HEIGHT - 6, '#6b4a2f'),
      text(7, 11, keyOf(bed), {fill: '#e8d5b5', bold: true}),
      rectangle(19, 39, 33, 5, PALETTE.k),
      pose !== 'eating' && sprite(59, 26, CARROT, PALETTE, 2.5),
      pose === 'startled' && sprite(22, 24, RABBIT.slice(0, 6), PALETTE, 3),
      pose === 'sniffing' && sprite(22, 12, RABBIT, PALETTE, 3),
      pose === 'eating' && [
        sprite(22, 12, RABBIT, PALETTE, 3),
        group({x: 54, y: 30, turn: 90}, sprite(0, 0, CARROT, PALETTE, 2.5)),
      ],
      cry && text(63, 13, cry, {fill: 'white', size: 9, align: 'center'}),
    ]
  },

  // Enough to play by, in a terminal or with a screen reader.
  describeGarden(poses) {
    const raided = BEDS.filter((bed) => poses[bed] === 'sniffing')
    return isEmpty(raided)
      ? 'All is quiet'
      : `Shoo ${raided.map(keyOf).join(' and ')}`
  },

  cornerOf(bed) {
    return {
      x: (bed % COLUMNS) * BED_WIDTH,
      y: Math.floor(bed / COLUMNS) * BED_HEIGHT,
    }
  },

  bedAt(x, y) {
    return BEDS.find((bed) => {
      const {x: left, y: top} = cornerOf(bed)
      return (
        x >= left && x < left + BED_WIDTH && y >= top && y < top + BED_HEIGHT
      )
    })
  },
})
