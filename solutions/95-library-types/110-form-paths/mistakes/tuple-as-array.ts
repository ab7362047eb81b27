// Any number is accepted as a position of a tuple. Only an array, whose `length` is `number`, has room for every index.
type Step<Parent, Name> = Parent extends Date
  ? never
  : Parent extends readonly unknown[]
    ? Name extends `${number}`
      ? Name extends keyof Parent
        ? Parent[Name]
        : Parent[number]
      : never
    : Parent extends object
      ? Parent[Name & keyof Parent]
      : never

type At<Parent, Path> = Path extends `${infer Name}.${infer Rest}` ? At<Step<Parent, Name>, Rest> : Step<Parent, Path>

export function setField<Form, Path extends string>(
  form: Form,
  path: string extends Path ? never : Path,
  value: At<Form, Path>,
): Form
export function setField(form: any, path: any, value: any): any {
  const put = (parent: any, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value
    const copy = Array.isArray(parent) ? [...parent] : { ...parent }
    return Object.assign(parent == null && /^\d+$/.test(step) ? [] : copy, { [step]: put(parent?.[step], rest) })
  }
  return put(form, path.split('.'))
}
