import {useState, type ReactNode, type SubmitEvent} from 'react'
import {withCommas} from '../../runtime/limits'
import {tokenIn} from '../../storage/folder/address'
import type {ProjectSource} from '../../storage/project-source'
import {fragmentFor, LONG_LINK_CHARACTERS} from '../../storage/transfer/link'
import {TransferError} from '../../storage/transfer/transfer-error'
import {Dialog} from '../Dialog'

interface ShareDialogProps {
  source: ProjectSource
  onClose(): void
}

export function ShareDialog({source, onClose}: ShareDialogProps): ReactNode {
  const [link] = useState(() => linkTo(source))
  const [copyResult, setCopyResult] = useState('')

  async function copy(event: SubmitEvent, text: string): Promise<void> {
    event.preventDefault()
    try {
      await navigator.clipboard.writeText(text)
      setCopyResult('Copied.')
    } catch {
      setCopyResult('The browser did not allow that. Select the link and copy it yourself.')
    }
  }

  return (
    <Dialog title="Share link" onClose={onClose}>
      {link instanceof TransferError ? (
        <p className="caution">{link.message}</p>
      ) : (
        <form onSubmit={(event) => copy(event, link)}>
          <p className="muted">
            The link itself holds the code as it is now. It carries no saved state, and nothing is
            uploaded.
          </p>
          <input aria-label="Link" readOnly value={link} />
          {link.length > LONG_LINK_CHARACTERS && (
            <p className="caution">
              This link is too long for some chat apps: it has {withCommas(link.length)} characters,
              and they may cut it off after {withCommas(LONG_LINK_CHARACTERS)}. A download is safer.
            </p>
          )}
          <button className="primary">Copy link</button>
          <p className="muted" aria-live="polite">
            {copyResult}
          </p>
        </form>
      )}
    </Dialog>
  )
}

function linkTo({name, files}: ProjectSource): string | TransferError {
  try {
    // The link opens a project of the browser's, and never the folder.
    const path = tokenIn(location) === undefined ? location.pathname : '/'
    return location.origin + path + fragmentFor({name, files})
  } catch (error) {
    if (error instanceof TransferError) return error
    throw error
  }
}
