export function defineConfig<Shape>() {
  return (config: Shape): Shape => config
}
