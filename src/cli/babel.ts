// Stands in for `@babel/standalone` in the command's build. It is the same Babel without the hundred
// plugins that Verse has no use for, and which would take a quarter of a second to load.

export const packages: unknown = {
  generator: require('@babel/generator'),
  parser: require('@babel/parser'),
  traverse: require('@babel/traverse'),
  types: require('@babel/types'),
}

/** Only TypeScript needs this, so its code is not run before. */
export function transformFromAst(
  ast: unknown,
  code: string | undefined,
  options: {plugins: [['transform-typescript', object]]},
): void {
  require('@babel/core').transformFromAstSync(ast, code, {
    ...options,
    plugins: [[require('@babel/plugin-transform-typescript').default, options.plugins[0][1]]],
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
  })
}
