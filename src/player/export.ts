// Writes the page of an exported app. It holds the whole player as text, so load it on demand.
import type {Build} from '../compiler/build'
import type {ProjectSource} from '../storage/project-source'
import {dataElement, sourceElement} from '../storage/transfer/app-source'
import {safeFileName} from '../storage/transfer/file-names'
import {APP_DATA_ID, type AppData} from './app-data'
import script, {styles} from './main?script'

/** The sandbox's frame inherits this policy, so it must allow all that the frame's own does. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

/** One HTML file that plays `build`, and from which `source` can be imported again. */
export function appFileOf(source: ProjectSource, build: Build, appId: string): File {
  const data: AppData = {appId, build: withoutGuards(build)}
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<meta name="generator" content="Verse">
<title>${asHtmlText(source.name)}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body class="terminal">
<div id="root"><noscript>This app needs JavaScript.</noscript></div>
${sourceElement(source)}
${dataElement(APP_DATA_ID, data)}
<script>${asInlineScript(script)}</script>
</body>
</html>
`
  return new File([html], `${safeFileName(source.name)}.html`, {type: 'text/html'})
}

/** Only the checker runs guarded code, and an app has no checker. */
function withoutGuards({files, lyric}: Build): Build {
  return {
    lyric,
    files: files.map((file) => ({
      ...file,
      units: file.units.map((unit) => ({...unit, guardedCode: ''})),
    })),
  }
}

function asHtmlText(text: string): string {
  return text.replace(/[&<]|\p{Cc}/gu, (character) => `&#${character.charCodeAt(0)};`)
}

/** The player has these only inside strings, where the escape means the same. */
function asInlineScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, '\\x3C')
}
