// Each declaration is parsed into a record, and two mapped types go over the union of those.
type Camel<S, Done extends string = ''> = S extends `${infer A}-${infer B}` ? Camel<Capitalize<B>, `${Done}${A}`> : `${Done}${S & string}`
type Words<S> = S extends `${infer A}|${infer B}` ? A | Words<B> : S
type Named = { number: number; string: string }
type One<S> = S extends keyof Named ? Named[S] : Words<S>
type Kind<S> = S extends `${infer A}...` ? One<A>[] : One<S>

type Parsed<S> = S extends `-${string}, ${infer Long}`
  ? Parsed<Long>
  : S extends `--${infer Name} ${infer Open}${infer Rest}`
    ? { key: Camel<Name>; open: Open; value: Rest extends `${infer K}${'>' | ']'}` ? Kind<K> : never }
    : S extends `--no-${infer Name}`
      ? { key: Camel<Name>; open: '<'; value: boolean }
      : { key: S extends `--${infer Name}` ? Camel<Name> : never; open: '<'; value: boolean }

type Gather<P extends { key: string; open: string; value: unknown }> = {
  [F in Extract<P, { open: '<' }> as F['key']]: F['value']
} & { [F in Extract<P, { open: '[' }> as F['key']]?: F['value'] }

export function parseFlags<D extends `${'' | `-${string}, `}--${string}`>(
  declarations: readonly D[],
  argv: readonly string[],
): Gather<Parsed<D>>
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
