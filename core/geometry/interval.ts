/** The range of a parameter. Either end may be infinite. */
export interface Interval {
  readonly min: number;
  readonly max: number;
  /** Whether both ends are the same place, so that the parameter goes on past them. */
  readonly periodic: boolean;
}

export const FULL_TURN: Interval = { min: 0, max: 2 * Math.PI, periodic: true };
export const UNBOUNDED: Interval = { min: -Infinity, max: Infinity, periodic: false };

export const interval = (min: number, max: number, periodic = false): Interval => ({ min, max, periodic });
export const clamp = (value: number, min: number, max: number): number =>
  value < min ? min : value > max ? max : value;

/** Brings a parameter into its range: by whole periods, or else to the nearer end. */
export function confine(value: number, { min, max, periodic }: Interval): number {
  if (value >= min && value <= max) return value;
  if (!periodic) return value < min ? min : max;
  return value - (max - min) * Math.floor((value - min) / (max - min));
}

/** The shortest step that is the same as `step`, up to whole periods. */
export function shortestStep(step: number, { min, max, periodic }: Interval): number {
  return periodic ? step - (max - min) * Math.round(step / (max - min)) : step;
}

export function evenSteps(min: number, max: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) =>
    step === steps ? max : min + ((max - min) * step) / steps,
  );
}

/** The index of the step of ascending `breaks` that holds `value`, among the steps `first` to `last`. */
export function stepHolding(
  breaks: ArrayLike<number>,
  value: number,
  first = 0,
  last = breaks.length - 2,
): number {
  while (first < last) {
    const middle = (first + last + 1) >> 1;
    if (value >= breaks[middle]) first = middle;
    else last = middle - 1;
  }
  return first;
}

/** `from`, the breaks between (repeated in each period), and `to`. */
export function breaksBetween(
  breaks: readonly number[],
  range: Interval,
  from: number,
  to: number,
): number[] {
  const period = range.periodic ? range.max - range.min : 0;
  const firstTurn = period && Math.floor((from - range.min) / period);
  const shifts = period ? [firstTurn * period, (firstTurn + 1) * period] : [0];
  const least = 1e-10 * (to - from);
  const result = [from];
  for (const value of shifts.flatMap((shift) => breaks.map((at) => at + shift))) {
    if (value > result[result.length - 1] + least && value < to - least) result.push(value);
  }
  return [...result, to];
}
