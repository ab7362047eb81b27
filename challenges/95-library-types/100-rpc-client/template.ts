export type Client<Router> = Router

export function connect<Router>(send: (path: string, args: unknown[]) => unknown): Client<Router> {
  const at = (path: string[]): unknown =>
    new Proxy(() => {}, {
      get: (_target, key) => at([...path, String(key)]),
      apply: (_target, _this, args) => send(path.join('/'), args),
    })
  return at([]) as never
}
