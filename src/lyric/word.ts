/** The characters of a symbol, a keyword or an integer. The reader and the editor both go by it. */
export const WORD = /[^\s()[\]{}"'#\p{Cc}]+/u
