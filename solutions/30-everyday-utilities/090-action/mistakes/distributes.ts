// A union payload is split into one action for each member, because a conditional type on a bare
// `Payload` distributes. Test the whole of `Payload` at once.
export type Action<Type extends string, Payload = undefined> = Payload extends undefined
  ? { type: Type }
  : { type: Type; payload: Payload }
