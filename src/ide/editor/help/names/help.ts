/** What there is to say about a name. */
export interface Help {
  name: string
  kind: 'local' | 'definition' | 'built-in' | 'simulator' | 'JavaScript' | 'keyword'
  /** How it is called or declared. */
  usage: string
  /** Text in which backticks mark code. */
  summary?: string
  example?: string
  /** Where the program declares it. */
  place?: Place
}

export interface Place {
  file: string
  line: number
  from: number
}
