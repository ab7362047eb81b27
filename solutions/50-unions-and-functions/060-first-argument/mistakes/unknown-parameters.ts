// The constraint refuses ordinary functions. Parameters are contravariant, so `unknown[]` asks for a
// function that accepts anything. Give them a type that is assignable to every parameter.
export type FirstArgument<F extends (...args: unknown[]) => unknown> = Parameters<F>[0]
