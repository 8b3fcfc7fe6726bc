// Builds the page into dist and the `verse` command into lib, with the licences of all they hold.
import {writeFileSync} from 'node:fs'
import {build} from 'vite'
import {librariesWatcher} from './licences.mjs'

const {plugin, noticesText} = librariesWatcher()
for (const configFile of ['vite.config.ts', 'vite.cli.config.ts']) {
  await build({
    configFile,
    logLevel: 'warn',
    plugins: [plugin],
    worker: {plugins: () => [plugin]},
  })
}
writeFileSync('dist/licences.txt', noticesText())
