type NoPayload = never

export type Action<Type extends string, Payload = NoPayload> = [Payload] extends [NoPayload]
  ? { type: Type }
  : { type: Type; payload: Payload }
