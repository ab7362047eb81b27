export interface Result<Value, Failure> {
  readonly outcome: { ok: true; value: Value } | { ok: false; error: Failure }
  map(change: (value: unknown) => unknown): Result<unknown, unknown>
  andThen(next: (value: unknown) => unknown): Result<unknown, unknown>
  orElse(rescue: (error: unknown) => unknown): Result<unknown, unknown>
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
