// A value may be `undefined`, which is the very word that the customer should never read. Allow
// strings and numbers, and nothing else.
type Names<Text extends string> = Text extends `${infer _Before}{${infer Name}}${infer Rest}`
  ? Name | Names<Rest>
  : never

type ValuesArgument<Name extends string> = [Name] extends [never] ? [] : [values: Record<Name, string | number | undefined>]

export function format<Text extends string>(text: Text, ...rest: ValuesArgument<Names<Text>>): string {
  const [values] = rest as unknown as [Record<string, string | number>]
  return text.replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name]))
}
