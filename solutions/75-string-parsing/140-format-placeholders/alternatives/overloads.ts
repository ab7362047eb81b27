// Two overloads, for a text without placeholders and one with them, in place of a computed list of arguments.
type Values<Text extends string> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? { [Key in Name]: string | number } & Values<Rest>
  : unknown

type WithPlaceholder = `${string}{${string}}${string}`

export function format<Text extends string>(text: Text extends WithPlaceholder ? never : Text): string
export function format<Text extends WithPlaceholder>(text: Text, values: Values<Text>): string
export function format(text: string, ...rest: unknown[]): string {
  const [values] = rest as unknown as [Record<string, string | number>]
  return text.replace(/\{(\w+)\}/g, (_match, name: string) => String(values[name]))
}
