import {Fragment, type ReactNode} from 'react'
import type {InputEvent} from '../runtime/events'
import type {Drawing} from '../runtime/picture/drawing'
import {Lines} from './Lines'
import {PictureView} from './PictureView'

interface DisplayViewProps {
  lines: string[]
  pictures?: Drawing[]
  onInput?: (event: InputEvent) => void
}

/** Lines of text, with each picture in place of the line that describes it. */
export function DisplayView({lines, pictures = [], onInput}: DisplayViewProps): ReactNode {
  const startOf = (index: number) => (pictures[index - 1]?.at ?? -1) + 1
  return (
    <>
      {pictures.map((drawing, index) => (
        <Fragment key={index}>
          <Lines lines={lines.slice(startOf(index), drawing.at)} />
          <PictureView
            drawing={drawing}
            textLines={lines.length - pictures.length}
            pictureCount={pictures.length}
            onInput={onInput}
          />
        </Fragment>
      ))}
      <Lines lines={lines.slice(startOf(pictures.length))} />
    </>
  )
}
