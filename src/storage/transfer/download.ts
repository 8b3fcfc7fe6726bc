import type {ProjectSource} from '../project-source'
import {safeFileName} from './file-names'
import {zipOf} from './project-zip'

export {safeFileName}

/** A project of one file is that file, under the project's name. Any other is a zip. */
export function downloadOf({name, files}: ProjectSource): File {
  const stem = safeFileName(name.replace(/\.js$/i, ''))
  if (files.length === 1) return new File([files[0]!.text], `${stem}.js`, {type: 'text/javascript'})
  return new File([zipOf(files)], `${stem}.zip`, {type: 'application/zip'})
}
