// With `payload?`, an action that needs data can leave it out, and one that needs none still has the
// key. The two need different shapes, chosen by a conditional type.
export type Action<Type extends string, Payload = undefined> = { type: Type; payload?: Payload }
