export type Greeting<Name extends string> = `Welcome aboard, ${Name}!`
