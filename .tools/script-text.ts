import {basename} from 'node:path'
import {build, type Plugin, type Rolldown} from 'vite'

/**
 * `import text from './entry?script'` gives that entry, bundled, as the text of a classic script.
 * The sandbox has no origin and no network, so its code must be handed to it as text. An exported
 * app is one file, so it needs the same, and the entry's CSS, which is exported as `styles`.
 * `?script-file` puts the text in a file beside the bundle, and gives that file's name.
 */
export function scriptText(): Plugin {
  let watchers: readonly Plugin[] = []
  return {
    name: 'verse:script-text',
    enforce: 'pre',
    configResolved({plugins}) {
      // The licence notices must cover what is bundled here too.
      watchers = plugins.filter(({name}) => name === 'verse:libraries')
    },
    async load(id) {
      const [, entry, asFile] = /^(.*)\?script(-file)?$/.exec(id) ?? []
      if (!entry) return undefined
      const [{output}] = (await build({
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        plugins: [scriptText(), ...watchers],
        // React alone would take most of the 100 kB that an exported app may have.
        resolve: {alias: {'react-dom/client': 'preact/compat/client', react: 'preact/compat'}},
        oxc: {jsx: {development: false}},
        define: {'process.env.NODE_ENV': '"production"'},
        build: {
          write: false,
          rolldownOptions: {
            checks: {pluginTimings: false},
            // Lyric's script is handed the runtime that it runs on: see `src/engine/lyric.ts`.
            external: id.includes('/src/lyric/') ? /\/for-languages$/ : [],
            output: {globals: () => 'verseRuntime'},
          },
          lib: {
            entry,
            formats: ['iife'],
            name: 'verse',
            cssFileName: 'styles',
          },
        },
      })) as [Rolldown.RolldownOutput]
      for (const file of output[0].moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file)
      if (asFile) {
        const name = `${basename(entry, '.ts')}.js`
        const asset = this.emitFile({type: 'asset', name, source: output[0].code})
        return `export default ${JSON.stringify(this.getFileName(asset))}`
      }
      const styles = output.map((file) => (file.type === 'asset' ? file.source : '')).join('')
      return [
        `export default ${JSON.stringify(output[0].code)}`,
        `export const styles = ${JSON.stringify(styles)}`,
      ].join('\n')
    },
  }
}
