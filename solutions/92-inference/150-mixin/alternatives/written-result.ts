// Spells out the intersection that the compiler would infer.
interface Health {
  health: number
  hit(damage: number): string
}

type HealthClass = (abstract new (...args: any[]) => Health) & { fullHealth: number }

export function withHealth<Base extends abstract new (...args: any) => { name: string }>(
  base: Base,
): Base & HealthClass {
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
