#!/usr/bin/env node
// `verse lyric` as one word, which is all that a script's #! line can name.
import {main} from './main'

await main(['lyric', ...process.argv.slice(2)])
