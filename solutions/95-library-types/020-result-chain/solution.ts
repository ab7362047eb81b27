type ValueOf<R> = R extends Result<infer Value, unknown> ? Value : never
type FailureOf<R> = R extends Result<unknown, infer Failure> ? Failure : never

export interface Result<Value, Failure> {
  readonly outcome: { ok: true; value: Value } | { ok: false; error: Failure }
  map<Changed>(change: (value: Value) => Changed): Result<Changed, Failure>
  andThen<R extends Result<unknown, unknown>>(next: (value: Value) => R): Result<ValueOf<R>, Failure | FailureOf<R>>
  orElse<R extends Result<unknown, unknown>>(rescue: (error: Failure) => R): Result<Value | ValueOf<R>, FailureOf<R>>
}

export const ok = <Value>(value: Value): Result<Value, never> => wrap({ ok: true, value })
export const fail = <const Failure>(error: Failure): Result<never, Failure> => wrap({ ok: false, error })

function wrap(outcome: any): never {
  const self: object = {
    outcome,
    map: (change: any) => (outcome.ok ? ok(change(outcome.value)) : self),
    andThen: (next: any) => (outcome.ok ? next(outcome.value) : self),
    orElse: (rescue: any) => (outcome.ok ? self : rescue(outcome.error)),
  }
  return self as never
}
