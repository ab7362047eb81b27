// Finds an object's number key by printing each key and comparing the text. A box tells "not found" from a value.
type Property<T, Name extends string> = {
  [Key in keyof T & (string | number)]: Name extends `${Key}` ? [T[Key]] : never
}[keyof T & (string | number)]

type Unbox<Found> = [Found] extends [never] ? undefined : Found extends [infer Value] ? Value : never

type Member<T extends readonly unknown[], Name> = Name extends `${infer N extends number}` ? [T[N]] : never

type Step<T, Name extends string> = T extends object
  ? Name extends keyof T
    ? T[Name]
    : Unbox<T extends readonly unknown[] ? Member<T, Name> : Property<T, Name>>
  : undefined

export type Get<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Get<Step<T, Key>, Rest>
  : Step<T, Path>
