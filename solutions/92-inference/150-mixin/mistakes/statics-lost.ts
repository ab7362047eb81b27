// The constructor and the instances are right, but the base's statics are gone: a construct signature
// describes nothing else about a class. Capture the type of the whole class.
type Health = { health: number; hit(damage: number): string }

export function withHealth<Args extends unknown[], Instance extends { name: string }>(
  base: abstract new (...args: Args) => Instance,
): (new (...args: Args) => Instance & Health) & { fullHealth: number } {
  abstract class Damageable extends (base as unknown as new () => { name: string }) {
    static fullHealth = 100
    health = Damageable.fullHealth

    hit(damage: number): string {
      this.health -= damage
      return `${this.name} has ${this.health} left`
    }
  }
  return Damageable as never
}
