// Both types are read from `outcome` by indexing, with no `infer`.
type Outcome = { ok: true; value: unknown } | { ok: false; error: unknown }
type Side<R extends { outcome: Outcome }, Key extends string> = Extract<R['outcome'], Record<Key, unknown>>[Key]

export interface Result<Value, Failure> {
  readonly outcome: { ok: true; value: Value } | { ok: false; error: Failure }
  map: <Changed>(change: (value: Value) => Changed) => Result<Changed, Failure>
  andThen: <R extends { outcome: Outcome }>(next: (value: Value) => R) => Result<Side<R, 'value'>, Failure | Side<R, 'error'>>
  orElse: <R extends { outcome: Outcome }>(rescue: (error: Failure) => R) => Result<Value | Side<R, 'value'>, Side<R, 'error'>>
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
