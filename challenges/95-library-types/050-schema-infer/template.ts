export interface Schema {
  accepts(value: unknown): boolean
}

export type Infer<S> = unknown

const schema = (accepts: (value: any) => boolean, more = {}) => ({ accepts, ...more }) as never

export const text: Schema = schema((value) => typeof value === 'string')
export const number: Schema = schema((value) => typeof value === 'number')

export function exactly(expected: unknown): Schema
export function exactly(expected: any): any {
  return schema((value) => value === expected)
}

export function list(item: unknown): Schema
export function list(item: any): any {
  return schema((value) => Array.isArray(value) && value.every(item.accepts))
}

export function either(...options: unknown[]): Schema
export function either(...options: any[]): any {
  return schema((value) => options.some((option) => option.accepts(value)))
}

export function optional(inner: unknown): Schema
export function optional(inner: any): any {
  return schema((value) => value === undefined || inner.accepts(value), { mayBeAbsent: true })
}

export function shape(fields: object): Schema
export function shape(fields: any): any {
  const fits = (value: any, key: string) => (key in value ? fields[key].accepts(value[key]) : fields[key].mayBeAbsent)
  return schema((value) => typeof value === 'object' && value && Object.keys(fields).every((key) => fits(value, key)))
}
