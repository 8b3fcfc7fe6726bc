const WIDTH = 320
const HEIGHT = 200
const MARGIN = 14
const MOST_ZOOM = 1.5

define({
  screenOf(sheet) {
    const place = fitting(sheet)
    const [x, y] = place([sheet.x, sheet.y])
    return [
      picture(
        {
          width: WIDTH,
          height: HEIGHT,
          background: '#16263a',
          description: describeSheet(sheet),
        },
        sheet.strokes.map(({ends, ink}) =>
          line(ends.map(place), {stroke: ink, thickness: 1}),
        ),
        group(
          {x, y, turn: sheet.heading},
          circle(0, -5, 2, 'yellow'),
          circle(0, 0, 4, 'green'),
        ),
      ),
      color('gray', 'Try (clear), (star 80) or (tree 60 5), or press Ctrl+K.'),
    ]
  },

  // A function from the turtle's points to the picture's, with all in view.
  fitting({x, y, strokes}) {
    const points = [[x, y], ...strokes.flatMap(({ends}) => ends)]
    const across = spanOf(points.map((point) => point[0]))
    const down = spanOf(points.map((point) => point[1]))
    const zoom = Math.min(
      MOST_ZOOM,
      (WIDTH - 2 * MARGIN) / across.size,
      (HEIGHT - 2 * MARGIN) / down.size,
    )
    return (point) => [
      WIDTH / 2 + (point[0] - across.middle) * zoom,
      HEIGHT / 2 + (point[1] - down.middle) * zoom,
    ]
  },

  spanOf(numbers) {
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)]
    return {middle: (least + most) / 2, size: most - least}
  },

  describeSheet({strokes: {length}, heading}) {
    const strokes = length === 1 ? 'stroke' : 'strokes'
    return `${length} ${strokes}, and a turtle that heads ${heading}°`
  },
})
