/** Code that has backticks needs a longer run of them around it. */
export function code(text) {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((ticks) => ticks.length))
  const fence = '`'.repeat(longest + 1)
  return longest > 0 ? `${fence} ${text} ${fence}` : fence + text + fence
}

/** A bar ends a cell even inside code. */
export function row(...cells) {
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
}

export function referenceSection(heading, entries, note) {
  const rows = entries.map(({usage, summary, example, gives}) =>
    row(code(usage), summary, gives ? `${code(example)} gives ${code(gives)}` : code(example)),
  )
  const table = [row('Call', 'What it does', 'Example'), row('---', '---', '---'), ...rows]
  return `${[`## ${heading}`, note, table.join('\n')].filter(Boolean).join('\n\n')}\n`
}
