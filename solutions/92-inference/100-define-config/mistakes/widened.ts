// The keys are remembered, but `4` becomes `number` and a list becomes an array. A constraint checks the
// settings; it does not ask for them to be read as constants.
export function defineConfig<Shape>() {
  return <Config extends Shape>(config: Config): Config => config
}
