// An abstract class is refused, because a `new` signature promises that it can be constructed. The
// constraint only has to promise that it can be extended.
type NamedClass = new (...args: any[]) => { name: string }

export function withHealth<Base extends NamedClass>(base: Base) {
  abstract class Damageable extends base {
    static fullHealth = 100
    health = Damageable.fullHealth

    hit(damage: number): string {
      this.health -= damage
      return `${this.name} has ${this.health} left`
    }
  }
  return Damageable
}
