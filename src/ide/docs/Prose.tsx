import type {MarkedToken, Token, Tokens} from 'marked'
import {Fragment, type ReactNode} from 'react'
import {filesOfBlock} from './block-program'
import {Code, Example} from './Code'
import {placeOf} from './manual'
import {known} from './markdown'
import {PlaceLink} from './PlaceLink'

interface ProseProps {
  tokens: Token[]
  /** The name of the page, which links start from. */
  page: string
  /** The title of the section, which its examples are named after. */
  title: string
}

/** Markdown as elements. HTML in it is left out. */
export function Prose({tokens, page, title}: ProseProps): ReactNode {
  function all(children: Token[]): ReactNode {
    return known(children).map((token, index) => <Fragment key={index}>{one(token)}</Fragment>)
  }

  function one(token: MarkedToken): ReactNode {
    switch (token.type) {
      case 'paragraph':
        return <p>{all(token.tokens)}</p>
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
        return <token.type>{all(token.tokens)}</token.type>
      case 'list': {
        const List = token.ordered ? 'ol' : 'ul'
        return <List>{all(token.items)}</List>
      }
      case 'list_item':
        return <li>{all(token.tokens)}</li>
      case 'text':
        return token.tokens ? all(token.tokens) : token.text
      case 'escape':
      case 'image':
        return token.text
      case 'codespan':
        return <code>{token.text}</code>
      case 'br':
        return <br />
      case 'code':
        return block(token)
      case 'link':
        return link(token)
      case 'table':
        return table(token)
      default:
        return null
    }
  }

  function block(code: Tokens.Code): ReactNode {
    const {lang, text} = code
    const blocks = known(tokens).filter((token) => token.type === 'code')
    const files = filesOfBlock(code, blocks[blocks.indexOf(code) - 1])
    if (!files) return <pre className={lang === 'text screen' ? 'terminal' : undefined}>{text}</pre>
    return (
      <Example title={title} files={files}>
        <Code text={text} language={lang === 'lyric' ? 'lyric' : 'js'} />
      </Example>
    )
  }

  function link({href, tokens: words}: Tokens.Link): ReactNode {
    const place = placeOf(href, page)
    if (place) return <PlaceLink place={place}>{all(words)}</PlaceLink>
    // Other files of the repository are not part of the site.
    if (!href.startsWith('https://')) return all(words)
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {all(words)}
      </a>
    )
  }

  function table({header, rows}: Tokens.Table): ReactNode {
    const cells = (Cell: 'th' | 'td', row: Tokens.TableCell[]) =>
      row.map((cell, index) => <Cell key={index}>{all(cell.tokens)}</Cell>)
    return (
      <table>
        <thead>
          <tr>{cells('th', header)}</tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>{cells('td', row)}</tr>
          ))}
        </tbody>
      </table>
    )
  }

  return all(tokens)
}
