// The values can be left out even when the text has placeholders. Whether the second argument is
// needed depends on the text, so it cannot simply be optional.
type Names<Text extends string> = Text extends `${infer _Before}{${infer Name}}${infer Rest}`
  ? Name | Names<Rest>
  : never

type ValuesArgument<Name extends string> = [Name] extends [never] ? [] : [values?: Record<Name, string | number>]

export function format<Text extends string>(text: Text, ...rest: ValuesArgument<Names<Text>>): string {
  const [values] = rest as unknown as [Record<string, string | number>]
  return text.replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name]))
}
