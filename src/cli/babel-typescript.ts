// The part of Babel that only TypeScript needs. It is an entry of the command's build: see `babel.ts`.

export function stripTypes(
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
