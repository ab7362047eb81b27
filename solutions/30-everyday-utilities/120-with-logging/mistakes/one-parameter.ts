// This fits only functions that can be called with one argument. Let a single type parameter stand for
// the whole parameter list.
export function withLogging<Arg, Result>(fn: (arg: Arg) => Result): (arg: Arg) => Result {
  const logged = (...args: unknown[]) => {
    console.log('called with', args)
    return (fn as Function)(...args)
  }
  return logged as never
}
