// A tuple passed as `V` is being opened up, as `concat` would do, and the conditional that does it
// also splits unions. `push` adds its argument as it is, so `V` needs no test.
export type Push<T extends readonly unknown[], V> = V extends readonly unknown[] ? [...T, ...V] : [...T, V]
