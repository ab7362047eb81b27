// This is what the call returns, with the promise still around it. Await the function's result: awaiting
// the function itself changes nothing.
export type AsyncResult<F extends (...args: never[]) => unknown> = ReturnType<F>
