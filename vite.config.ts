import react from '@vitejs/plugin-react'
import {VitePWA} from 'vite-plugin-pwa'
import {defineConfig} from 'vitest/config'
import {scriptText} from './.tools/script-text.ts'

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
  build: {chunkSizeWarningLimit: 3500, rolldownOptions: {checks: {pluginTimings: false}}},
  // The supervisor fetches Lyric's script, and a worker is built without the plugins above.
  worker: {format: 'es', plugins: () => [scriptText()]},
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
          exclude: ['tests/{browser,cli}/**'],
        },
      },
      {
        extends: true,
        test: {
          name: 'built',
          include: ['tests/{browser,cli}/**/*.test.ts'],
          globalSetup: 'tests/browser/support/global-setup.ts',
        },
      },
    ],
  },
})
