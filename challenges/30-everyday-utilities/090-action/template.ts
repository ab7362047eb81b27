export type Action<Type, Payload> = unknown
