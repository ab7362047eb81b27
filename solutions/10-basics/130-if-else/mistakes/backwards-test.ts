// `boolean` gives only one branch. A union is split into members only when the type parameter
// stands alone on the left of `extends`.
export type If<C extends boolean, T, F> = true extends C ? T : F
