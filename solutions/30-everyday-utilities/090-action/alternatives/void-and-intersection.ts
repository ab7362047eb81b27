type PayloadPart<Payload> = [Payload] extends [void] ? unknown : { payload: Payload }

export type Action<Type extends string, Payload = void> = { type: Type } & PayloadPart<Payload>
