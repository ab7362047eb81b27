// A path can reach an array's `length` and methods, because they are among its keys. Inside an array, look
// for a number before you look for a key.
type Step<Parent, Name> = Parent extends Date
  ? never
  : Parent extends object
    ? Name extends keyof Parent
      ? Parent[Name]
      : Parent extends readonly unknown[]
        ? [Name, number] extends [`${number}`, Parent['length']]
          ? Parent[number]
          : never
        : never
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
