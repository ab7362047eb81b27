// Between ordinary quotes, `${Name}` is just seven more characters. Only backticks make a hole.
export type Greeting<Name extends string> = 'Welcome aboard, ${Name}!'
