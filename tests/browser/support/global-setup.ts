import {findOrInstallChromium} from '../../support/chromium.mjs'
import {buildCommand, serveBuild} from '../../support/site.mjs'

export default async function setUp({provide}) {
  provide('chromium', findOrInstallChromium())
  const site = await serveBuild()
  provide('url', site.url)
  provide('folder', site.folder)
  provide('command', buildCommand(site.folder))
  return site.close
}
