// The name is stuck to the comma. Everything between the backticks counts, so the space has to be
// there too.
export type Greeting<Name extends string> = `Welcome aboard,${Name}!`
