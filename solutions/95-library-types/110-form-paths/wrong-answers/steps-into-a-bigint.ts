// A bigint is missing from the leaves, so its methods are steps.
type Leaf = string | number | boolean | symbol | Date
type Step<T, K> = T extends Leaf ? never
  : T extends readonly unknown[]
    ? K extends `${number}` ? (number extends T['length'] ? [T[number]] : K extends keyof T ? [T[K]] : never) : never
    : K extends keyof T ? [T[K]] : never
type Walk<Box, P> = Box extends [infer T]
  ? P extends `${infer H}.${infer R}` ? Walk<Step<NonNullable<T>, H>, R> : Step<NonNullable<T>, P>
  : never
type Slot<F, P> = string extends P ? never : Walk<[F], P>
export function setField<F extends object, P extends string>(
  form: F,
  path: [Slot<F, P>] extends [never] ? never : P,
  value: NoInfer<Slot<F, P> extends [infer V] ? V : never>,
): F
export function setField(form: any, path: any, value: any): any {
  const put = (parent: any, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value
    const copy = Array.isArray(parent) ? [...parent] : { ...parent }
    return Object.assign(parent == null && /^\d+$/.test(step) ? [] : copy, { [step]: put(parent?.[step], rest) })
  }
  return put(form, path.split('.'))
}
