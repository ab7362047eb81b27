// The literals are kept, but `Shape` plays no part, so any settings are accepted. Tie the inner type
// parameter to it.
export function defineConfig<Shape>() {
  return <const Config>(config: Config): Config => config
}
