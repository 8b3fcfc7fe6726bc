// Every folder here is a program of the gallery.
import type {ProjectFile, ProjectSource} from '../storage/project-source'

export interface Example extends ProjectSource {
  folder: string
  summary: string
  /** The address of a screenshot. */
  picture?: string
}

/** A folder that is not named here comes last. */
const ORDER = [
  'wizard-names',
  'loan-calculator',
  'basic',
  'colony',
  'monsters',
  'rabbits',
  'turtle',
  'game-master',
  'contacts',
  'bowling',
]

const texts = import.meta.glob<string>('./*/*.{js,ll}', {
  query: '?raw',
  import: 'default',
  eager: true,
})
const pictures = import.meta.glob<string>('./*/picture.png', {import: 'default', eager: true})

const paths = Object.keys(texts).toSorted()
const folders = new Set(paths.map((path) => path.split('/')[1]!))

export const gallery: Example[] = [...new Set([...ORDER, ...folders])]
  .filter((folder) => folders.has(folder))
  .map(exampleIn)

function exampleIn(folder: string): Example {
  const prefix = `./${folder}/`
  const isMain = ({name}: ProjectFile) => Number(name === 'main.js')
  const files = paths
    .filter((path) => path.startsWith(prefix))
    .map((path) => ({name: path.slice(prefix.length), text: texts[path]!}))
    .toSorted((a, b) => isMain(b) - isMain(a))
  // The first line of main.js is `// Title: one sentence`.
  const [, name = folder, sentence = ''] = /^\/\/ (.+?): (.+)/.exec(files[0]!.text) ?? []
  const summary = sentence.charAt(0).toUpperCase() + sentence.slice(1)
  return {folder, name, summary, files, picture: pictures[`${prefix}picture.png`]}
}
