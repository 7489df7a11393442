// Soft discs in a ring that is pressed inwards: the energy is the squared overlaps plus the pressure times the ring's
// radius. L-BFGS finds the nearest state of rest. Only + − × ÷ and √ are used, which every engine rounds alike.

/** x and y of each disc, then the ring's radius. */
export type DiscPositions = Float64Array;

/** How many steps L-BFGS remembers. */
const MEMORY = 4;
/** Discs that are nearer than this, in typical radii, are listed as neighbours and tested for contact. */
const SKIN = 0.8;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i]! * b[i]!;
  return total;
}

/** `into` = a + factor × b */
function combine(into: Float64Array, a: Float64Array, factor: number, b: Float64Array): void {
  for (let i = 0; i < into.length; i++) into[i] = a[i]! + factor * b[i]!;
}

export class Relaxation {
  /** How many discs have been looked at. This limits the search, because a clock would not be deterministic. */
  work = 0;
  private readonly neighbours: number[] = [];
  private neighbourCount = 0;
  private readonly listedAt: DiscPositions;
  private readonly vectors: Float64Array[];

  /** The radii are of the order of 1. */
  constructor(private readonly radii: Float64Array) {
    const vector = (): Float64Array => new Float64Array(2 * radii.length + 1);
    this.listedAt = vector().fill(Infinity);
    this.vectors = Array.from({ length: 4 + 2 * MEMORY }, vector);
  }

  private listNeighbours(at: DiscPositions): void {
    const { radii, neighbours } = this;
    let count = 0;
    for (let i = 0; i < radii.length; i++) {
      const x = at[2 * i]!;
      const y = at[2 * i + 1]!;
      const own = radii[i]! + SKIN;
      for (let j = 0; j < i; j++) {
        const dx = x - at[2 * j]!;
        const dy = y - at[2 * j + 1]!;
        const reach = own + radii[j]!;
        if (dx * dx + dy * dy >= reach * reach) continue;
        neighbours[count++] = i;
        neighbours[count++] = j;
      }
    }
    this.neighbourCount = count;
    this.listedAt.set(at);
    this.work += (radii.length * radii.length) / 50;
  }

  private energy(at: DiscPositions, pressure: number, gradient: Float64Array): number {
    const { radii, neighbours, listedAt } = this;
    const ring = at[at.length - 1]!;
    let energy = pressure * ring;
    let onRing = pressure;
    let hasStrayed = false;
    for (let i = 0; i < radii.length; i++) {
      const x = at[2 * i]!;
      const y = at[2 * i + 1]!;
      const dx = x - listedAt[2 * i]!;
      const dy = y - listedAt[2 * i + 1]!;
      if (dx * dx + dy * dy > (SKIN * SKIN) / 4) hasStrayed = true;
      const distance = Math.sqrt(x * x + y * y) || 1e-12;
      const overlap = Math.max(distance + radii[i]! - ring, 0);
      const force = (2 * overlap) / distance;
      energy += overlap * overlap;
      onRing -= 2 * overlap;
      gradient[2 * i] = force * x;
      gradient[2 * i + 1] = force * y;
    }
    gradient[at.length - 1] = onRing;
    if (hasStrayed) this.listNeighbours(at);
    for (let k = 0; k < this.neighbourCount; k += 2) {
      const i = neighbours[k]!;
      const j = neighbours[k + 1]!;
      const dx = at[2 * i]! - at[2 * j]! || 1e-12;
      const dy = at[2 * i + 1]! - at[2 * j + 1]!;
      const reach = radii[i]! + radii[j]!;
      const squared = dx * dx + dy * dy;
      if (squared >= reach * reach) continue;
      const distance = Math.sqrt(squared);
      const overlap = reach - distance;
      const force = (2 * overlap) / distance;
      energy += overlap * overlap;
      gradient[2 * i]! -= force * dx;
      gradient[2 * i + 1]! -= force * dy;
      gradient[2 * j]! += force * dx;
      gradient[2 * j + 1]! += force * dy;
    }
    this.work += radii.length;
    return energy;
  }

  /**
   * Moves the discs to rest and returns the energy. `softness` is about the overlap that remains.
   * It gives up once it is plain that the energy will not fall below `toBeat`.
   */
  minimise(at: DiscPositions, softness: number, maxSteps: number, toBeat = Infinity): number {
    const pressure = 6 * softness * Math.sqrt(this.radii.length);
    const [gradient, nextGradient, next, direction] = this.vectors as [
      DiscPositions,
      DiscPositions,
      DiscPositions,
      DiscPositions,
    ];
    const moves = this.vectors.slice(4, 4 + MEMORY);
    const changes = this.vectors.slice(4 + MEMORY);
    const curvatures = new Float64Array(MEMORY);
    const weights = new Float64Array(MEMORY);
    let energy = this.energy(at, pressure, gradient);
    let stored = 0;
    let scale = 0.2;
    for (let step = 0; step < maxSteps; step++) {
      const steepness = dot(gradient, gradient);
      if (steepness < 1e-5 * softness * softness || (step > 8 && energy - 60 * steepness > toBeat)) break;
      const oldest = Math.max(stored - MEMORY, 0);
      direction.set(gradient);
      for (let k = stored - 1; k >= oldest; k--) {
        const slot = k % MEMORY;
        weights[slot] = dot(moves[slot]!, direction) / curvatures[slot]!;
        combine(direction, direction, -weights[slot], changes[slot]!);
      }
      combine(direction, direction, scale - 1, direction);
      for (let k = oldest; k < stored; k++) {
        const slot = k % MEMORY;
        combine(
          direction,
          direction,
          weights[slot]! - dot(changes[slot]!, direction) / curvatures[slot]!,
          moves[slot]!,
        );
      }
      let reached = Infinity;
      for (let stride = 1; !(reached < energy) && stride > 1e-6; stride *= 0.3) {
        combine(next, at, -stride, direction);
        reached = this.energy(next, pressure, nextGradient);
      }
      if (!(reached < energy)) break;
      const slot = stored % MEMORY;
      combine(moves[slot]!, next, -1, at);
      combine(changes[slot]!, nextGradient, -1, gradient);
      curvatures[slot] = dot(moves[slot]!, changes[slot]!);
      const change = dot(changes[slot]!, changes[slot]!);
      const isConvex = curvatures[slot] > 0 && change > 1e-12 * steepness;
      stored = isConvex ? stored + 1 : 0;
      scale = isConvex ? curvatures[slot] / change : 0.2;
      at.set(next);
      gradient.set(nextGradient);
      energy = reached;
    }
    return energy;
  }
}
