import {anything, type Builtin} from '../runtime/builtin'
import {aColor, COLOR_NAMES, rgbOf} from '../runtime/colors'
import {asText} from '../runtime/format'
import {plainText, withStyle} from '../runtime/styled-text'
import {curried, dataLast} from './data-last'

export const styles: Builtin[] = [
  dataLast(
    {
      usage: 'color(color, text)',
      signature: curried(['color: Color', 'text: unknown'], 'string'),
      summary: `The text in a colour: ${COLOR_NAMES.join(', ')}, or one like \`'#3fa7d6'\`.`,
      example: "'The stove is ' + color('red', 'hot')",
    },
    [aColor, anything],
    (color, text) => withStyle('color', rgbOf(color)!, asText(text)),
  ),
  dataLast(
    {
      usage: 'highlight(color, text)',
      signature: curried(['color: Color', 'text: unknown'], 'string'),
      summary:
        'The text on a background of a colour. Unless it has a colour of its own, it is black or white.',
      example: "highlight('yellow', ' Wet paint ')",
    },
    [aColor, anything],
    (color, text) => withStyle('background', rgbOf(color)!, asText(text)),
  ),
  dataLast(
    {
      usage: 'bold(text)',
      signature: '(text: unknown): string',
      summary: 'The text in bold.',
      example: '`You have ${bold(3)} lives`',
    },
    [anything],
    (text) => withStyle('bold', 1, asText(text)),
  ),
  dataLast(
    {
      usage: 'plain(text)',
      signature: '(text: unknown): string',
      summary:
        'The text without its styles. Those take up room in it, so measure, pad and cut it plain.',
      example: "plain(bold('four')).length",
      gives: '4',
    },
    [anything],
    (text) => plainText(asText(text)),
  ),
]
