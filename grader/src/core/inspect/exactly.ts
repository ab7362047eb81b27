/**
 * A comparison for what `Equal` cannot see: where a tuple's rest member stands, whether a constructor is abstract, and
 * a `this` parameter that one side lacks. A file of cases that needs it declares it, so that plain `tsc` checks it too.
 */
export const EXACTLY =
  'type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false'
