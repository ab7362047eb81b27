// Looks the whole path up first, so the two indexes of `0.1` are read as one number.
type Children<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? Record<`${number}`, T[number]>
    : Pick<T, keyof T & `${number}`>
  : T extends Date | string | number | boolean | bigint | symbol
    ? {}
    : T

type Follow<T, Path, Table = Children<NonNullable<T>>> = Path extends keyof Table
  ? { value: Table[Path] }
  : Path extends `${infer Head extends keyof Table & string}.${infer Tail}`
    ? Follow<Table[Head], Tail>
    : 'no such path'

export function setField<Form extends object, const Path extends string>(
  form: Form,
  path: Path & (Follow<Form, Path> extends string ? never : unknown),
  value: Follow<Form, Path> extends { value: infer Value } ? Value : unknown,
): Form
export function setField(form: any, path: any, value: any): any {
  const put = (parent: any, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value
    const copy = Array.isArray(parent) ? [...parent] : { ...parent }
    return Object.assign(parent == null && /^\d+$/.test(step) ? [] : copy, { [step]: put(parent?.[step], rest) })
  }
  return put(form, path.split('.'))
}
