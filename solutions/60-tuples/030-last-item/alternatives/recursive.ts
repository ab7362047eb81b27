// Walks from the front, remembering the latest member, until none is left.
export type Last<T extends readonly unknown[], Latest = never> = T extends readonly [infer Head, ...infer Rest]
  ? Last<Rest, Head>
  : Latest
