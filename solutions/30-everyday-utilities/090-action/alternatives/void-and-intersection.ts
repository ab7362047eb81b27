type PayloadPart<Payload, Missing = void> = [Payload] extends [Missing] ? unknown : { payload: Payload }

export type Action<Type extends string, Payload = void> = { type: Type } & PayloadPart<Payload>
