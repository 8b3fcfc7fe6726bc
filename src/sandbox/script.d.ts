/** See `scriptText` in vite.config.ts. */
declare module '*?script' {
  const text: string
  export default text
  /** All the CSS that the script imports. */
  export const styles: string
}
