// The action with no payload comes out as `never`. A conditional type on a bare `Payload` runs once for
// each member, and `never` has none. Stop it distributing, which also keeps union payloads together.
export type Action<Type extends string, Payload = never> = Payload extends never
  ? { type: Type }
  : { type: Type; payload: Payload }
