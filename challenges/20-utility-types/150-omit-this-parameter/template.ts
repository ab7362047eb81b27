export type MyOmitThisParameter<F> = unknown
