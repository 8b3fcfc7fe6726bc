import {CODE_EXTENSIONS, codeExtensionOf, withoutCodeExtension} from '../project-source'
import type {ProjectSource} from '../project-source'
import {safeFileName} from './file-names'
import {zipOf} from './project-zip'

export {safeFileName}

/** A project of one file is that file, under the project's name. Any other is a zip. */
export function downloadOf({name, files}: ProjectSource): File {
  const stem = safeFileName(withoutCodeExtension(name))
  if (files.length > 1) return new File([zipOf(files)], `${stem}.zip`, {type: 'application/zip'})
  const file = files[0]!
  const extension = codeExtensionOf(file.name) ?? CODE_EXTENSIONS[0]
  // A browser may add an extension that suits the type.
  const type = extension === '.js' ? 'text/javascript' : 'application/octet-stream'
  return new File([file.text], stem + extension, {type})
}
