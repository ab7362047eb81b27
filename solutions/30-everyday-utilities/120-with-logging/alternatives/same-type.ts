// Captures the whole function and returns that same type, so nothing needs rebuilding.
export function withLogging<F extends (...args: never[]) => unknown>(fn: F): F {
  const logged = (...args: unknown[]) => {
    console.log('called with', args)
    return (fn as Function)(...args)
  }
  return logged as never
}
