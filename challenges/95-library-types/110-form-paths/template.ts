export function setField(form: object, path: string, value: unknown): unknown
export function setField(form: any, path: any, value: any): any {
  const put = (parent: any, [step, ...rest]: string[]): unknown => {
    if (step === undefined) return value
    const copy = Array.isArray(parent) ? [...parent] : { ...parent }
    return Object.assign(parent == null && /^\d+$/.test(step) ? [] : copy, { [step]: put(parent?.[step], rest) })
  }
  return put(form, path.split('.'))
}
