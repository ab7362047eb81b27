export function withLogging(fn: unknown): unknown {
  const logged = (...args: unknown[]) => {
    console.log('called with', args)
    return (fn as Function)(...args)
  }
  return logged as never
}
