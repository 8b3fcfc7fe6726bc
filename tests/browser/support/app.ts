import {appOf, projectOf} from '../../storage/transfer/support'
import {versePage} from '../../support/verse-page.mjs'

/** Shows the exported app of `source` in `page`, in place of what was there. */
export async function showApp(page, source) {
  const body = await appOf(projectOf(source), 'test').text()
  const url = new URL('app.html', page.url()).href
  await page.route(url, (route) => route.fulfill({contentType: 'text/html', body}))
  await page.goto(url)
  return versePage(page)
}
