// One value is enough where several are needed, and a text without placeholders cannot be passed at
// all. A bare `extends never` distributes over the names, and gives `never` when there are none.
type Names<Text extends string> = Text extends `${infer _Before}{${infer Name}}${infer Rest}`
  ? Name | Names<Rest>
  : never

type ValuesArgument<Name extends string> = Name extends never ? [] : [values: Record<Name, string | number>]

export function format<Text extends string>(text: Text, ...rest: ValuesArgument<Names<Text>>): string {
  const [values] = rest as unknown as [Record<string, string | number>]
  return text.replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name]))
}
