// The unwanted members have turned into `never`, but their positions are still there. `never`
// vanishes from a union, not from a tuple: build a new tuple that skips them.
export type Filter<T extends readonly unknown[], V> = {
  -readonly [Position in keyof T]: T[Position] extends V ? T[Position] : never
}
