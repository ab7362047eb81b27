type NamedClass = abstract new (...args: any[]) => { name: string }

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
