export type AsyncResult<F> = unknown
