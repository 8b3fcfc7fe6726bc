// Bundles the `verse` command with its libraries, so that it starts quickly and installs nothing.
import {defineConfig} from 'vite'
import {scriptText} from './.tools/script-text.ts'

export default defineConfig({
  plugins: [scriptText()],
  publicDir: false,
  resolve: {alias: {'@babel/standalone': '/src/cli/babel.ts'}},
  ssr: {noExternal: true},
  build: {
    ssr: true,
    emitAssets: true,
    target: 'node20',
    outDir: 'lib',
    minify: true,
    rolldownOptions: {
      input: {
        verse: 'src/cli/verse.ts',
        vrsctl: 'src/cli/vrsctl.ts',
        relay: 'src/cli/inside/relay.ts',
        typescript: 'src/cli/babel-typescript.ts',
      },
      preserveEntrySignatures: 'allow-extension',
      output: {chunkFileNames: '[name]-[hash].js'},
    },
  },
})
