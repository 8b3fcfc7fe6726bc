import {findOrInstallFirefox} from '../../support/firefox.mjs'
import {serveBuild} from '../../support/site.mjs'

export default async function setUp({provide}) {
  provide('firefox', findOrInstallFirefox())
  const site = await serveBuild()
  provide('url', site.url)
  return site.close
}
