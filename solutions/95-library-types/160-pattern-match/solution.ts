type Possible<Shape> = { [Key in keyof Shape]: [Shape[Key]] extends [never] ? Key : never }[keyof Shape] extends never ? Shape : never

type Keep<Value, Pattern> = Pattern extends object
  ? Value extends Record<keyof Pattern, unknown> & object
    ? Possible<{ [Key in keyof Value]: Key extends keyof Pattern ? Keep<Value[Key], Pattern[Key]> : Value[Key] }>
    : never
  : Extract<Pattern, Value>

type DifferAt<Value, Pattern, At> = At extends keyof Value & keyof Pattern
  ? Possible<{ [Key in keyof Value]: Key extends At ? Drop<Value[Key], Pattern[At]> : Value[Key] }>
  : never

type Drop<Value, Pattern> = Value extends unknown
  ? [Keep<Value, Pattern>] extends [never]
    ? Value
    : Pattern extends object
      ? DifferAt<Value, Pattern, keyof Pattern>
      : Exclude<Value, Pattern>
  : never

export interface Matcher<Left, Results = never> {
  with<const Pattern, Result>(
    pattern: [Keep<Left, Pattern>] extends [never] ? never : Pattern,
    handler: (value: Keep<Left, Pattern>) => Result,
  ): Matcher<Drop<Left, Pattern>, Results | Result>
  otherwise<Result>(handler: (value: Left) => Result): Results | Result
  exhaustive: [Left] extends [never] ? () => Results : { unhandled: Left }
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
