// Demands the shape in an intersection, so nothing is inferred from settings that have just the type of the shape.
export function defineConfig<Shape>() {
  return <const Config>(config: Config & Shape): Config => config
}
