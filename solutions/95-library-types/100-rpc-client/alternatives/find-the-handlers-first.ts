// A search collects the handlers under a key, and the key is kept if it finds any.
type Handler = (...args: any[]) => unknown
type Public<T> = Exclude<keyof T, symbol | `_${string}`>
type Handlers<T> = T extends Handler
  ? T
  : T extends readonly unknown[] | string | number | boolean | bigint | symbol | null | undefined
    ? never
    : { [K in Public<T>]: Handlers<T[K]> }[Public<T>]
type Served<T> = { [K in Public<T>]: [Handlers<T[K]>] extends [never] ? never : K }[Public<T>]

type Tail<List> = List extends [] ? [] : List extends [unknown?, ...infer Rest] ? Rest : never
type Method<F extends Handler> = (
  ...args: Tail<Parameters<F>>
) => [ReturnType<F>] extends [string] // `any` and `never` leave here too
  ? Promise<ReturnType<F>>
  : ReturnType<F> extends AsyncIterable<infer Item>
    ? AsyncIterable<Item>
    : Promise<Awaited<ReturnType<F>>>

export type Client<Router> = { readonly [K in Served<Router>]: Router[K] extends Handler ? Method<Router[K]> : Client<Router[K]> }

export function connect<Router>(send: (path: string, args: unknown[]) => unknown): Client<Router> {
  const at = (path: string[]): unknown =>
    new Proxy(() => {}, {
      get: (_target, key) => at([...path, String(key)]),
      apply: (_target, _this, args) => send(path.join('/'), args),
    })
  return at([]) as never
}
