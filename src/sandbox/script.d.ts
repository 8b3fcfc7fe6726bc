/** See `scriptText` in .tools/script-text.ts. */
declare module '*?script' {
  const text: string
  export default text
  /** All the CSS that the script imports. */
  export const styles: string
}

declare module '*?script-file' {
  const name: string
  export default name
}
