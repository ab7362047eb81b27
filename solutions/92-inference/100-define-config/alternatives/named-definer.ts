// Names the inner function's type, so the returned arrow needs no annotations.
type Definer<Shape> = <const Config extends Shape>(config: Config) => Config

export const defineConfig = <Shape extends object>(): Definer<Shape> => {
  return (config) => config
}
