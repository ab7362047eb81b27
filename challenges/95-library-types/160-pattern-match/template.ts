export interface Matcher<Left> {
  with(pattern: unknown, handler: (value: Left) => unknown): Matcher<Left>
  otherwise(handler: (value: Left) => unknown): unknown
  exhaustive(): unknown
}

export const match = <Value>(value: Value): Matcher<Value> => matching(value)

function fits(value: any, pattern: any): boolean {
  if (typeof pattern !== 'object' || pattern === null) return value === pattern
  return typeof value === 'object' && value !== null && Object.keys(pattern).every((key) => key in value && fits(value[key], pattern[key]))
}

function matching(value: unknown, found?: { result: unknown }): never {
  return {
    with: (pattern: unknown, handler: any) => matching(value, found ?? (fits(value, pattern) ? { result: handler(value) } : undefined)),
    otherwise: (handler: any) => (found ? found.result : handler(value)),
    exhaustive: () => found?.result,
  } as never
}
