// The least that any live editor must do: send each edit to a worker, and show its answer.
import {javascriptLanguage} from '@codemirror/lang-javascript'
import {search, searchKeymap} from '@codemirror/search'
import {keymap} from '@codemirror/view'
import {EditorView, minimalSetup} from 'codemirror'

const tab = document.querySelector('button')
const answer =
  "onmessage = ({data}) => postMessage(data.includes('return 1\\n') ? 'passed' : 'failed')"
const worker = new Worker(URL.createObjectURL(new Blob([answer], {type: 'text/javascript'})))

worker.onmessage = ({data}) => {
  tab.dataset.verdict = data
  tab.textContent = `TEST ${data}`
}

new EditorView({
  parent: document.body,
  extensions: [
    minimalSetup,
    javascriptLanguage,
    search(),
    keymap.of(searchKeymap),
    EditorView.contentAttributes.of({'aria-label': 'Code'}),
    EditorView.updateListener.of(({docChanged, state}) => {
      if (docChanged) worker.postMessage(state.doc.toString())
    }),
  ],
})

let baselines

globalThis.coolBaselines = () => (baselines = baselines?.terminate())

globalThis.baseline = (...request) => {
  baselines ??= new Worker(new URL('./baselines.js', import.meta.url), {type: 'module'})
  baselines.postMessage(request)
  return new Promise((resolve, reject) => {
    baselines.onmessage = ({data}) => resolve(data)
    baselines.onerror = ({message}) => reject(new Error(message))
  })
}
