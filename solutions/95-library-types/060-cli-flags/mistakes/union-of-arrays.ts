// Repeated choices come out as a union of arrays, which cannot hold two different words. The array has to
// go round the whole union, and not be made inside a conditional type that distributes over it.
type Declaration = `--${string}` | `-${string}, --${string}`

type Camel<Name> = Name extends `${infer Word}-${infer Rest}` ? `${Word}${Capitalize<Camel<Rest>>}` : Name & string

type Choices<Text> = Text extends `${infer Word}|${infer Rest}` ? Word | Choices<Rest> : Text

type Many<Item> = Item extends unknown ? Item[] : never

type Value<Text> = Text extends `${infer Item}...`
  ? Many<Value<Item>>
  : Text extends 'number'
    ? number
    : Text extends 'string'
      ? string
      : Choices<Text>

type Flag<Text> = Text extends `${string}--${infer Name} <${infer Kind}>`
  ? Record<Camel<Name>, Value<Kind>>
  : Text extends `${string}--${infer Name} [${infer Kind}]`
    ? Partial<Record<Camel<Name>, Value<Kind>>>
    : Text extends `${string}--${infer Name}`
      ? Record<Camel<Name extends `no-${infer Rest}` ? Rest : Name>, boolean>
      : never

type Flags<List> = List extends readonly [infer First, ...infer Rest] ? Flag<First> & Flags<Rest> : {}

export function parseFlags<const List extends readonly Declaration[]>(
  declarations: List,
  argv: readonly string[],
): Flags<List>
export function parseFlags(declarations: any, argv: any): any {
  const flags: Record<string, unknown> = {}
  for (const declaration of declarations) {
    const [, short, long, bracket, kind, many] = declaration.match(/^(?:(-.), )?(\S+)(?: (.)(.*?)(\.{3})?.)?$/)
    const negated = !bracket && long.startsWith('--no-')
    const key = long.slice(negated ? 5 : 2).replace(/-(.)/g, (_: string, next: string) => next.toUpperCase())
    const places = [...argv.keys()].filter((index) => argv[index] === long || argv[index] === short)
    const values = places.map((index) => (kind === 'number' ? Number(argv[index + 1]) : argv[index + 1]))
    if (kind?.includes('|') && values.some((value) => !kind.split('|').includes(value))) throw new Error(declaration)
    if (!bracket) flags[key] = places.length > 0 !== negated
    else if (values.length > 0) flags[key] = many ? values : values.at(-1)
    else if (bracket === '<') throw new Error(`${long} is required`)
  }
  return flags
}
