// Infers the settings freely, and has the parameter demand the shape as well.
export function defineConfig<Shape>() {
  return <const Config>(config: Config & Shape): Config => config
}
