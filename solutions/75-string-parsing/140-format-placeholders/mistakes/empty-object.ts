// A text without placeholders still takes an object, and since its type is `{}`, any keys will do.
// Such a text needs a parameter list of its own, which asks for nothing.
type Names<Text extends string> = Text extends `${infer _Before}{${infer Name}}${infer Rest}`
  ? Name | Names<Rest>
  : never

type ValuesArgument<Name extends string> = [values: Record<Name, string | number>]

export function format<Text extends string>(text: Text, ...rest: ValuesArgument<Names<Text>>): string {
  const [values] = rest as unknown as [Record<string, string | number>]
  return text.replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name]))
}
