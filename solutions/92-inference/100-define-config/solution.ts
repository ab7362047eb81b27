export function defineConfig<Shape>() {
  return <const Config extends Shape>(config: Config): Config => config
}
