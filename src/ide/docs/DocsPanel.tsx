import type {ReactNode} from 'react'

export function DocsPanel({
  isShown,
  children,
}: {
  isShown: boolean
  children?: ReactNode
}): ReactNode {
  return (
    <div
      id="docs-panel"
      className="docs-panel"
      role="tabpanel"
      aria-labelledby="docs-tab"
      hidden={!isShown}
    >
      {children}
    </div>
  )
}
