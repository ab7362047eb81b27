// The result is intersected with the shape, which brings back the optional keys and turns the names in a
// record into `string`. Return only what was passed.
export function defineConfig<Shape>() {
  return <const Config extends Shape>(config: Config): Config & Shape => config
}
