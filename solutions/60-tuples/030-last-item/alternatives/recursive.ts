export type Last<T extends readonly unknown[], Latest = never> = T extends readonly [infer Head, ...infer Rest]
  ? Last<Rest, Head>
  : Latest
