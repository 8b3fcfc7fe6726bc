import {useEffect, useState, type ComponentType, type ReactNode} from 'react'

interface LazyPart<Props> {
  /** As it starts a sentence. */
  name: string
  load(): Promise<{default: ComponentType<Props>}>
  /** What stands in its place until it is here. `failure` says so if it could not be fetched. */
  standIn?(props: Props, failure?: ReactNode): ReactNode
}

/** Vite asks for each style sheet only once, whether or not it arrives. */
const missingStyles: HTMLLinkElement[] = []
globalThis.document?.head.addEventListener(
  'error',
  ({target}) => {
    if (target instanceof HTMLLinkElement && target.rel === 'stylesheet') missingStyles.push(target)
  },
  {capture: true},
)

/**
 * A component whose script is fetched when it is first drawn. React's `lazy` takes the whole page
 * down if that fails, and never tries again.
 */
export function lazyPart<Props extends object>({
  name,
  load,
  standIn = (_, failure) => failure,
}: LazyPart<Props>): ComponentType<Props> {
  let loaded: {default: ComponentType<Props>} | undefined

  return function Lazy(props: Props): ReactNode {
    const [part, setPart] = useState(loaded)
    const [attempt, setAttempt] = useState(1)
    const [failures, setFailures] = useState(0)

    useEffect(() => {
      if (part) return
      for (const link of missingStyles.splice(0)) link.replaceWith(link.cloneNode())
      load().then(
        (module) => setPart((loaded = module)),
        () => setFailures(attempt),
      )
    }, [part, attempt])

    if (part) return <part.default {...props} />
    if (failures === 0) return standIn(props)
    return standIn(
      props,
      <p className="unfetched" role="alert">
        {name} could not be fetched.{' '}
        {/* Some browsers remember a failed script for as long as the page lives. */}
        {failures > 1 && 'If you are online, reload the page. '}
        <button onClick={() => setAttempt(attempt + 1)}>Try again</button>
      </p>,
    )
  }
}
