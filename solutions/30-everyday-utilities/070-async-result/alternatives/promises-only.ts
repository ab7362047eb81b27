export type AsyncResult<F extends (...args: any[]) => Promise<any>> = Awaited<ReturnType<F>>
