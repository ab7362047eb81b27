// Filters the keys with `& string`, so a number key is lost.
export interface Schema<Value> {
  accepts(value: unknown): value is Value
}
export type Infer<S> = S extends Schema<infer Value> ? Value : never
type Marked = { mayBeAbsent: true }
type Shape<Fields> = { -readonly [Key in keyof Fields as Fields[Key] extends Marked ? never : Key & string]: Infer<Fields[Key]> } & {
  -readonly [Key in keyof Fields as Fields[Key] extends Marked ? Key & string : never]?: Infer<Fields[Key]>
}
const schema = (accepts: (value: any) => boolean, more = {}) => ({ accepts, ...more }) as never
export const text: Schema<string> = schema((value) => typeof value === 'string')
export const number: Schema<number> = schema((value) => typeof value === 'number')
export function exactly<Value extends string | number | boolean | null | undefined>(expected: Value): Schema<Value>
export function exactly(expected: any): any {
  return schema((value) => value === expected)
}
export function list<Item>(item: Schema<Item>): Schema<Item[]>
export function list(item: any): any {
  return schema((value) => Array.isArray(value) && value.every(item.accepts))
}
export function either<Options extends Schema<unknown>[]>(...options: Options): Schema<Infer<Options[number]>>
export function either(...options: any[]): any {
  return schema((value) => options.some((option) => option.accepts(value)))
}
export function optional<Value>(inner: Schema<Value>): Schema<Value | undefined> & Marked
export function optional(inner: any): any {
  return schema((value) => value === undefined || inner.accepts(value), { mayBeAbsent: true })
}
export function shape<Fields extends Record<string, Schema<unknown>>>(fields: Fields): Schema<Shape<Fields>>
export function shape(fields: any): any {
  const fits = (value: any, key: string) => (key in value ? fields[key].accepts(value[key]) : fields[key].mayBeAbsent)
  return schema((value) => typeof value === 'object' && value && Object.keys(fields).every((key) => fits(value, key)))
}
