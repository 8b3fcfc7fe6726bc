import {useEffectEvent, useLayoutEffect, useRef, useState} from 'react'
import type {CSSProperties, PointerEvent, ReactNode} from 'react'
import type {InputEvent, PointerEventType} from '../runtime/events'
import type {Drawing} from '../runtime/picture/drawing'
import {Painter} from './painter'

interface PictureViewProps {
  drawing: Drawing
  /** What it shares the display's height with. */
  textLines: number
  pictureCount: number
  onInput?: (event: InputEvent) => void
}

/** Browsers refuse a canvas that is much larger. */
const MOST_PIXELS = 4096

export function PictureView({
  drawing,
  textLines,
  pictureCount,
  onInput,
}: PictureViewProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  const [painter] = useState(() => new Painter())
  const paint = useEffectEvent(() => painter.paint(canvas.current!, drawing))

  useLayoutEffect(() => {
    const element = canvas.current!
    function fit(): void {
      const {width, height} = element.getBoundingClientRect()
      const inPixels = (length: number) =>
        Math.min(MOST_PIXELS, Math.round(length * devicePixelRatio))
      Object.assign(element, {width: inPixels(width), height: inPixels(height)})
      paint()
    }
    const observer = new ResizeObserver(fit)
    observer.observe(element)
    // Zooming changes the density, and may leave the size as it is.
    addEventListener('resize', fit)
    return () => {
      observer.disconnect()
      removeEventListener('resize', fit)
    }
  }, [])
  useLayoutEffect(() => paint(), [drawing])

  const sending = (eventType: PointerEventType) => (event: PointerEvent<HTMLCanvasElement>) => {
    if (!onInput || !event.isPrimary || event.button > 0) return
    if (eventType === 'pointerDown') event.currentTarget.setPointerCapture(event.pointerId)
    const box = event.currentTarget.getBoundingClientRect()
    const scaled = (offset: number) => Math.round((100 * offset * drawing.width) / box.width) / 100
    onInput({eventType, x: scaled(event.clientX - box.left), y: scaled(event.clientY - box.top)})
  }

  const room = {
    '--ratio': drawing.width / drawing.height,
    '--text-lines': textLines,
    '--pictures': pictureCount,
  }
  return (
    <canvas
      ref={canvas}
      className="picture"
      role="img"
      aria-label={drawing.description}
      data-live={onInput && true}
      style={room as CSSProperties}
      onPointerDown={sending('pointerDown')}
      onPointerMove={sending('pointerMove')}
      onPointerUp={sending('pointerUp')}
      onPointerCancel={sending('pointerUp')}
    />
  )
}
