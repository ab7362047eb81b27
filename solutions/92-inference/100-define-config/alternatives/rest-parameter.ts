// Infers the whole list of arguments, and holds that to the shape.
export function defineConfig<Shape>() {
  return <const Args extends readonly [Shape]>(...args: Args): Args[0] => args[0]
}
