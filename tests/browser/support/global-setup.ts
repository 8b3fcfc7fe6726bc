import {findOrInstallChromium} from '../../support/chromium.mjs'
import {serveBuild} from '../../support/site.mjs'

export default async function setUp({provide}) {
  provide('chromium', findOrInstallChromium())
  const site = await serveBuild()
  provide('url', site.url)
  provide('folder', site.folder)
  return site.close
}
