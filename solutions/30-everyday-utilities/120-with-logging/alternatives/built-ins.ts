// Captures the whole function, and takes it apart with `Parameters` and `ReturnType`.
export function withLogging<F extends (...args: never) => unknown>(fn: F): (...args: Parameters<F>) => ReturnType<F> {
  const logged = (...args: unknown[]) => {
    console.log('called with', args)
    return (fn as Function)(...args)
  }
  return logged as never
}
