// Marks "no payload" with `void`, and intersects the type with a payload part that may be `unknown`.
type PayloadPart<Payload, Missing = void> = [Payload] extends [Missing] ? unknown : { payload: Payload }

export type Action<Type extends string, Payload = void> = { type: Type } & PayloadPart<Payload>
