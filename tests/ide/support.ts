/** A program from texts by file name, or from one text. `‸` marks the cursor. */
export function cursorOf(texts) {
  const entries = Object.entries(typeof texts === 'string' ? {'main.js': texts} : texts)
  const [file, marked] = entries.find(([, text]) => text.includes('‸'))
  const files = entries.map(([name, text]) => ({name, text: text.replace('‸', '')}))
  return {files, file, at: marked.indexOf('‸')}
}
