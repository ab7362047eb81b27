// The greetings are right, but a name that is not a string gets through. Narrowing `Name` inside
// the template is too late: only a constraint on the parameter makes it an error.
export type Greeting<Name> = `Welcome aboard, ${Name & string}!`
