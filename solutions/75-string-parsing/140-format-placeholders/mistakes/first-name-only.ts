// Only the first placeholder is known, so the others are refused as extra keys. Search the text
// after the closing brace too.
type Names<Text extends string> = Text extends `${infer _Before}{${infer Name}}${infer _Rest}`
  ? Name
  : never

type ValuesArgument<Name extends string> = [Name] extends [never] ? [] : [values: Record<Name, string | number>]

export function format<Text extends string>(text: Text, ...rest: ValuesArgument<Names<Text>>): string {
  const [values] = rest as unknown as [Record<string, string | number>]
  return text.replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name]))
}
