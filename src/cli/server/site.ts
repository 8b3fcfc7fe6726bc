import {existsSync} from 'node:fs'
import type {RequestListener} from 'node:http'
import {join} from 'node:path'
import sirv from 'sirv'
import {Failure} from '../failure'
import {SITE_FOLDER} from '../package'
import {reply} from './listen'

/** Serves the built page. A browser may keep its files, but asks each time whether they still hold. */
export function site(folder = SITE_FOLDER): RequestListener {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Failure(`The page is missing from ${folder}. Build or install Verse again.`)
  }
  return sirv(folder, {
    dev: true,
    etag: true,
    onNoMatch: (_, response) => reply(response, 404, 'There is nothing at this address.'),
  })
}
