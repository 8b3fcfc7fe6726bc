/**
 * Keeps `--visible-height` at the height above the on-screen keyboard. Android shrinks the page
 * for it, as the viewport tag asks, but iOS slides the page out of view. Returns how to stop.
 */
export function followVisibleHeight(): () => void {
  const viewport = visualViewport
  const {style} = document.documentElement

  function fit(): void {
    // A pinch makes the visible part smaller too, and should not change the layout.
    if (!viewport || Math.abs(viewport.scale - 1) > 0.01) return
    if (document.documentElement.clientHeight - viewport.height < 1)
      return void style.removeProperty('--visible-height')
    style.setProperty('--visible-height', `${viewport.height}px`)
    scrollTo(0, 0)
  }

  viewport?.addEventListener('resize', fit)
  fit()
  return () => {
    viewport?.removeEventListener('resize', fit)
    style.removeProperty('--visible-height')
  }
}
