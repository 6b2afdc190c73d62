import type { Values } from '../../model/field.ts';

/** In °C. */
export const ROOM_TEMPERATURE = 20;

export interface Sample {
  readonly values: Values;
  /** Where a table was read; absent for a constant. It is the table's nearer end if that misses 20 °C. */
  readonly temperature?: number;
}

/** One row of a property that is not a curve, interpolated linearly and never extrapolated. */
export function atRoomTemperature(rows: readonly Values[]): Sample {
  const below = rows.findLast(({ temperature }) => temperature <= ROOM_TEMPERATURE);
  const above = rows.find(({ temperature }) => temperature >= ROOM_TEMPERATURE);
  const { temperature, ...values }: Record<string, number> = below ?? rows[0];
  if (!below || !above || below === above) return { values, temperature };
  const share = (ROOM_TEMPERATURE - temperature) / (above.temperature - temperature);
  for (const key of Object.keys(values)) values[key] += share * (above[key] - values[key]);
  return { values, temperature: ROOM_TEMPERATURE };
}
