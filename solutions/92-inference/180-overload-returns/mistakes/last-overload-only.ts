// A pattern with one signature is matched against the last overload only. To see more of them, the pattern
// needs several call signatures of its own.
export type OverloadReturns<Fn> = Fn extends (...args: any[]) => infer Result ? [Result] : never
