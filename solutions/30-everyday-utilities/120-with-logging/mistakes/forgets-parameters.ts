// The result is kept, but the wrapper accepts any arguments at all. Capture the parameter list in a type
// parameter, as you did the result.
export function withLogging<Result>(fn: (...args: never[]) => Result): (...args: unknown[]) => Result {
  const logged = (...args: unknown[]) => {
    console.log('called with', args)
    return (fn as Function)(...args)
  }
  return logged as never
}
