// The value and the optionality are phantom properties, read by indexing, and the object is flattened.
export interface Schema<Value = unknown, Absent extends boolean = boolean> {
  value: Value
  absent: Absent
  accepts: (value: unknown) => value is Value
}

export type Infer<S extends Schema> = S['value']

type Flat<T> = { -readonly [K in keyof T]: T[K] }
type Needed<F extends Record<string, Schema>> = { [K in keyof F]: F[K]['absent'] extends true ? never : K }[keyof F]
type Values<F extends Record<string, Schema>> = { [K in keyof F]: F[K]['value'] }

const schema = (accepts: (value: any) => boolean, more = {}) => ({ accepts, ...more }) as never

export const text: Schema<string, false> = schema((value) => typeof value === 'string')
export const number: Schema<number, false> = schema((value) => typeof value === 'number')

export function exactly<const V extends string | number | boolean | null | undefined>(expected: V): Schema<V, false>
export function exactly(expected: any): any {
  return schema((value) => value === expected)
}

export function list<S extends Schema>(item: S): Schema<S['value'][], false>
export function list(item: any): any {
  return schema((value) => Array.isArray(value) && value.every(item.accepts))
}

export function either<S extends Schema[]>(...options: S): Schema<S[number]['value'], false>
export function either(...options: any[]): any {
  return schema((value) => options.some((option) => option.accepts(value)))
}

export function optional<S extends Schema>(inner: S): Schema<S['value'] | undefined, true>
export function optional(inner: any): any {
  return schema((value) => value === undefined || inner.accepts(value), { mayBeAbsent: true })
}

export function shape<F extends Record<string, Schema>>(
  fields: F,
): Schema<Flat<Pick<Values<F>, Needed<F>> & Partial<Omit<Values<F>, Needed<F>>>>, false>
export function shape(fields: any): any {
  const fits = (value: any, key: string) => (key in value ? fields[key].accepts(value[key]) : fields[key].mayBeAbsent)
  return schema((value) => typeof value === 'object' && value && Object.keys(fields).every((key) => fits(value, key)))
}
