// A group stays even though nothing in it can be called. Being an object is not enough: ask whether the
// group's own client has any keys.
type FitsAnything<Result> = [Result] extends [never] ? true : 0 extends 1 & Result ? true : false

type Reply<Result> = [Result, FitsAnything<Result>] extends [AsyncIterable<infer Item>, false]
  ? AsyncIterable<Item>
  : Promise<Awaited<Result>>

type Remote<Member> = Member extends (session: never, ...args: infer Args) => infer Result
  ? (...args: Args) => Reply<Result>
  : Client<Member>

type IsServed<Member> = Member extends Function
  ? true
  : Member extends readonly unknown[]
    ? false
    : Member extends object
      ? true
      : false

export type Client<Router> = {
  readonly [Key in keyof Router as Key extends `_${string}` | symbol
    ? never
    : IsServed<Router[Key]> extends true
      ? Key
      : never]: Remote<Router[Key]>
}

export function connect<Router>(send: (path: string, args: unknown[]) => unknown): Client<Router> {
  const at = (path: string[]): unknown =>
    new Proxy(() => {}, {
      get: (_target, key) => at([...path, String(key)]),
      apply: (_target, _this, args) => send(path.join('/'), args),
    })
  return at([]) as never
}
