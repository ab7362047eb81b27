export type OverloadReturns<Fn> = unknown
