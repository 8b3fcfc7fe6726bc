// The parts of Babel that every compile needs, as a script of their own: see `babel.ts`.
export const packages: unknown = {
  generator: require('@babel/generator'),
  parser: require('@babel/parser'),
  traverse: require('@babel/traverse'),
  types: require('@babel/types'),
}
