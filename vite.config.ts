import react from '@vitejs/plugin-react'
import {build, type Plugin, type Rolldown} from 'vite'
import {VitePWA} from 'vite-plugin-pwa'
import {defineConfig} from 'vitest/config'

/**
 * `import text from './entry?script'` gives that entry, bundled, as the text of a classic script.
 * The sandbox has no origin and no network, so its code must be handed to it as text. An exported
 * app is one file, so it needs the same, and the entry's CSS, which is exported as `styles`.
 */
function scriptText(): Plugin {
  const suffix = '?script'
  return {
    name: 'verse:script-text',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(suffix)) return undefined
      const [{output}] = (await build({
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        plugins: [scriptText()],
        // React alone would take most of the 100 kB that an exported app may have.
        resolve: {alias: {'react-dom/client': 'preact/compat/client', react: 'preact/compat'}},
        oxc: {jsx: {development: false}},
        define: {'process.env.NODE_ENV': '"production"'},
        build: {
          write: false,
          lib: {
            entry: id.slice(0, -suffix.length),
            formats: ['iife'],
            name: 'verse',
            cssFileName: 'styles',
          },
        },
      })) as [Rolldown.RolldownOutput]
      for (const file of output[0].moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file)
      const styles = output.map((file) => (file.type === 'asset' ? file.source : '')).join('')
      return [
        `export default ${JSON.stringify(output[0].code)}`,
        `export const styles = ${JSON.stringify(styles)}`,
      ].join('\n')
    },
  }
}

const offline = VitePWA({
  // `src/ide/workbench/offline.ts` registers the worker, and never lets an update take over a page.
  injectRegister: false,
  manifest: {
    name: 'Verse',
    short_name: 'Verse',
    theme_color: '#1b1e27',
    background_color: '#1b1e27',
    icons: [192, 512].map((size) => ({
      src: `icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg}', 'assets/*.png'],
    // The default of 2 MiB would leave the compiler out.
    maximumFileSizeToCacheInBytes: 8_000_000,
    clientsClaim: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
  },
})

export default defineConfig({
  base: './',
  plugins: [scriptText(), react(), offline],
  // Babel is large by nature, and loads in its own worker after the editor is on screen.
  build: {chunkSizeWarningLimit: 3500},
  worker: {format: 'es'},
  test: {
    expect: {requireAssertions: true, poll: {timeout: 20_000, interval: 20}},
    // The default leaves a core free, but browser tests spend much of their time waiting.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        // The engine keeps no state in its modules, so Babel need load only once for each worker.
        test: {
          name: 'node',
          isolate: false,
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/browser/**'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/browser/**/*.test.ts'],
          globalSetup: 'tests/browser/support/global-setup.ts',
        },
      },
    ],
  },
})
