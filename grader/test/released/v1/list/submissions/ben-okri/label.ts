// @ts-nocheck
export type Label<T extends string> = `To: ${T}`
