// The wrapper takes all its arguments as one tuple. Its parameter has to be a rest parameter, with `...`.
export function withLogging<Args extends unknown[], Result>(fn: (...args: Args) => Result): (args: Args) => Result {
  const logged = (...args: unknown[]) => {
    console.log('called with', args)
    return (fn as Function)(...args)
  }
  return logged as never
}
