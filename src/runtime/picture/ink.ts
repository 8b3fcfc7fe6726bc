import type {Shape} from './shapes'

export const TEXT_SIZE = 10

/** However thin a line is, drawing it costs as if it had this share of the picture's side. */
const LEAST_THICKNESS = 0.02

/**
 * About how much of its picture a shape paints, where 1 is all of it. A browser's time to draw goes
 * by this far more than by the number of shapes.
 * @param side Of a square with the picture's area, in the shape's own coordinates.
 */
export function inkOf(shape: Shape, side: number): number {
  const share = (width: number, height: number) =>
    Math.min(1, Math.abs(width * height) / side ** 2) || 0
  const edge = 'stroke' in shape ? (shape.thickness ?? 1) : 0
  switch (shape.shape) {
    case 'rectangle':
      return share(Math.abs(shape.width) + edge, Math.abs(shape.height) + edge)
    case 'circle':
      return share(2 * shape.radius + edge, 2 * shape.radius + edge)
    case 'text': {
      const size = (shape.size ?? TEXT_SIZE) + edge
      return share(size * shape.text.length, size)
    }
    case 'sprite': {
      const {rows, scale = 1} = shape
      return share(
        scale * rows.reduce((most, row) => Math.max(most, row.length), 0),
        scale * rows.length,
      )
    }
    case 'line':
    case 'polygon': {
      const {points, thickness = 1} = shape
      const width = Math.max(thickness, LEAST_THICKNESS * side)
      let [ink, span] = [0, 0]
      points.forEach(([x, y], index) => {
        const [lastX, lastY] = points[index - 1] ?? [x, y]
        const length = Math.hypot(x - lastX, y - lastY)
        ink += share(Math.min(length, 2 * side) + thickness, width)
        span += length
      })
      return ink + (shape.shape === 'polygon' ? share(span / 3, span / 3) : 0)
    }
    default:
      return 0
  }
}
