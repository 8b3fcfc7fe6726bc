import {useLayoutEffect, type RefObject} from 'react'

/** The most of the screen that a log keeps from the pictures. */
const LOG_SHARE = 0.25

/** Keeps `--room` on the display at the height that a log, a form or a prompt leaves it. */
export function usePictureRoom(
  displayRef: RefObject<HTMLElement | null>,
  hasPictures: boolean,
): void {
  useLayoutEffect(() => {
    if (!hasPictures) return undefined
    const display = displayRef.current!
    const screen = display.parentElement!

    function measure(): void {
      const whole = heightInside(screen)
      let room = whole
      for (const part of screen.children) {
        if (part === display) continue
        const isLog = part.role === 'log'
        room -= isLog
          ? Math.min(part.scrollHeight + 16, whole * LOG_SHARE)
          : part.getBoundingClientRect().height
      }
      display.style.setProperty('--room', `${Math.floor(room)}px`)
    }

    // A frame later, because the new size of a picture changes the sizes that are being observed.
    let frame = 0
    const sizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(measure)
    })
    function observe(): void {
      sizes.disconnect()
      for (const part of [screen, ...screen.children]) if (part !== display) sizes.observe(part)
      measure()
    }
    const parts = new MutationObserver(observe)
    parts.observe(screen, {childList: true})
    observe()
    return () => {
      cancelAnimationFrame(frame)
      sizes.disconnect()
      parts.disconnect()
    }
  }, [displayRef, hasPictures])
}

function heightInside(element: HTMLElement): number {
  const {paddingTop, paddingBottom} = getComputedStyle(element)
  return element.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom)
}
