import {ALIGNMENTS, NO_COLOR, Op, type Art, type Drawing} from '../runtime/picture/drawing'
import {cssColor} from '../runtime/styled-text'

const FONT = "ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace"
const MOST_KEPT_ARTS = 1000

/** Where a group's coordinates fall on the canvas. Unset once one has turned. */
type Grid = {scale: number; x: number; y: number} | undefined

/** Draws on one canvas, frame after frame. */
export class Painter {
  private readonly bitmaps = new Map<string, HTMLCanvasElement>()

  paint(canvas: HTMLCanvasElement, {width, ops, texts, arts}: Drawing): void {
    const context = canvas.getContext('2d')
    if (!context || canvas.width === 0) return
    if (this.bitmaps.size > MOST_KEPT_ARTS) this.bitmaps.clear()
    const bitmaps = arts.map((art) => this.bitmapOf(art))
    const zoom = canvas.width / width
    const outer: Grid[] = []
    let grid: Grid = {scale: zoom, x: 0, y: 0}
    let at = 0
    const next = () => ops[at++]!

    /** Edges on whole pixels leave no seams between tiles, and keep pixel art crisp. */
    function snapped(
      x: number,
      y: number,
      across: number,
      down: number,
    ): [number, number, number, number] {
      if (!grid) return [x, y, across, down]
      const {scale} = grid
      const snap = (value: number, offset: number) =>
        (Math.round(value * scale + offset) - offset) / scale
      const [left, top] = [snap(x, grid.x), snap(y, grid.y)]
      return [
        left,
        top,
        snap(x + across, grid.x) - left || across,
        snap(y + down, grid.y) - top || down,
      ]
    }

    context.reset()
    context.scale(zoom, zoom)
    Object.assign(context, {
      imageSmoothingEnabled: false,
      lineJoin: 'round',
      lineCap: 'round',
      textBaseline: 'middle',
    })
    while (at < ops.length) {
      const op = next()
      if (op === Op.sprite) {
        const [x, y, bitmap, scale] = [next(), next(), bitmaps[next()], next()]
        if (bitmap)
          context.drawImage(bitmap, ...snapped(x, y, bitmap.width * scale, bitmap.height * scale))
      } else if (op === Op.enter) {
        const [x, y, scale, degrees, opacity] = [next(), next(), next(), next(), next()]
        outer.push(grid)
        grid =
          grid && degrees === 0
            ? {scale: grid.scale * scale, x: grid.x + x * grid.scale, y: grid.y + y * grid.scale}
            : undefined
        context.save()
        context.translate(x, y)
        context.rotate((degrees * Math.PI) / 180)
        context.scale(scale, scale)
        context.globalAlpha *= Math.min(1, opacity)
      } else if (op === Op.leave) {
        grid = outer.pop()
        context.restore()
      } else {
        const [fill, stroke, thickness] = [next(), next(), next()]
        const [isFilled, isStroked] = [fill !== NO_COLOR, stroke !== NO_COLOR && thickness > 0]
        if (isFilled) context.fillStyle = cssColor(fill)
        if (isStroked) Object.assign(context, {strokeStyle: cssColor(stroke), lineWidth: thickness})
        if (op === Op.text) {
          const [x, y, text = '', size, align = 'left', isBold] = [
            next(),
            next(),
            texts[next()],
            next(),
            ALIGNMENTS[next()],
            next(),
          ]
          Object.assign(context, {
            font: `${isBold ? 'bold ' : ''}${size}px ${FONT}`,
            textAlign: align,
          })
          if (isStroked) context.strokeText(text, x, y)
          if (isFilled) context.fillText(text, x, y)
          continue
        }
        context.beginPath()
        if (op === Op.rectangle) context.rect(...snapped(next(), next(), next(), next()))
        else if (op === Op.circle) context.arc(next(), next(), Math.abs(next()), 0, 2 * Math.PI)
        else {
          const isClosed = next()
          for (let left = next(); left > 0 && at < ops.length; left--)
            context.lineTo(next(), next())
          if (isClosed) context.closePath()
        }
        if (isFilled) context.fill()
        if (isStroked) context.stroke()
      }
    }
  }

  private bitmapOf({key, width, pixels}: Art): HTMLCanvasElement | undefined {
    const height = pixels.length / 4 / width
    if (this.bitmaps.has(key) || !Number.isInteger(height) || height < 1)
      return this.bitmaps.get(key)
    const bitmap = Object.assign(document.createElement('canvas'), {width, height})
    bitmap.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0)
    this.bitmaps.set(key, bitmap)
    return bitmap
  }
}
