// A file of cases that needs one of these declares it, so that plain `tsc` can check the file. They are never shown.

/**
 * A comparison for what `Equal` cannot see: where a tuple's rest member stands, whether a constructor is abstract, and
 * a `this` parameter that the answer's side lacks.
 */
export const EXACTLY =
  'type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false'

/** `Debug` at every depth. */
export const DEBUG_DEEP =
  'type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ' +
  'ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T'

/** `ExpectOn7` and `On7` are `Expect` and the type itself to the grader, and spare a case on an editor's older compiler. */
export function isCaseHelper(declaration: string): boolean {
  return /^type ((Exactly<A, B>|DebugDeep<T>|On7<T>) =|ExpectOn7<T )/.test(declaration)
}
