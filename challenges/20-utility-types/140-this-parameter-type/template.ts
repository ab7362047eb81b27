export type MyThisParameterType<F> = unknown
